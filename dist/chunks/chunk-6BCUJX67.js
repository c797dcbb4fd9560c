'use strict';
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  FUNCTION_WORDS: () => FUNCTION_WORDS,
  conflictFinder: () => conflictFinder,
  findConflicts: () => findConflicts,
  passagesOf: () => passagesOf,
  phraseFinder: () => phraseFinder,
  shortName: () => shortName,
  stemSet: () => stemSet,
  synonyms: () => synonyms,
  wordSet: () => wordSet,
  wordsOf: () => wordsOf
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_ZNUDO5QB = require("./chunk-ZNUDO5QB.js");
var import_chunk_XFVVSHFW = require("./chunk-XFVVSHFW.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var require_dist = (0, import_chunk_KIZ6KU7F.__commonJS)({
  "node_modules/.pnpm/porter2@1.1.0/node_modules/porter2/dist/index.js"(exports) {
    Object.defineProperty(exports, "__esModule", { value: true });
    function is_v(char) {
      switch (char) {
        case 97:
        case 101:
        case 105:
        case 111:
        case 117:
        case 121:
          return true;
        default:
          return false;
      }
    }
    function is_wxy(char) {
      switch (char) {
        case 97:
        case 101:
        case 105:
        case 111:
        case 117:
        case 121:
        case 119:
        case 120:
        case 89:
          return true;
        default:
          return false;
      }
    }
    function is_valid_li(char) {
      switch (char) {
        case 99:
        case 100:
        case 101:
        case 103:
        case 104:
        case 107:
        case 109:
        case 110:
        case 114:
        case 116:
          return true;
        default:
          return false;
      }
    }
    function is_double(char) {
      switch (char) {
        case 98:
        case 100:
        case 102:
        case 103:
        case 109:
        case 110:
        case 112:
        case 114:
        case 116:
          return true;
        default:
          return false;
      }
    }
    function is_shortv(w, len) {
      return len >= 2 && is_v(w[len - 2]) && (len === 2 && !is_v(w[len - 1]) || len >= 3 && !is_v(w[len - 3]) && !is_wxy(w[len - 1]));
    }
    exports.stem = function stem(word) {
      if (word.length < 3)
        return word;
      if (word.length <= 6) {
        switch (word) {
          case "skis":
            return "ski";
          case "skies":
            return "sky";
          case "dying":
            return "die";
          case "lying":
            return "lie";
          case "tying":
            return "tie";
          // special -LY cases
          case "idly":
            return "idl";
          case "gently":
            return "gentl";
          case "ugly":
            return "ugli";
          case "early":
            return "earli";
          case "only":
            return "onli";
          case "singly":
            return "singl";
          // invariant forms
          case "sky":
          case "news":
          case "howe":
          // not plural forms
          case "atlas":
          case "cosmos":
          case "bias":
          case "andes":
            return word;
        }
      }
      var initial_offset = word.charCodeAt(0) === 39 ? 1 : 0;
      var l = word.length - initial_offset;
      var w = new Array(l);
      var y_found = false;
      for (var i = 0; i < l; ++i) {
        var ch = word.charCodeAt(i + initial_offset);
        if (ch === 121 && (i === 0 || is_v(w[i - 1]))) {
          y_found = true;
          w[i] = 89;
          continue;
        }
        w[i] = ch;
      }
      if (w[l - 1] === 39)
        --l;
      if (l >= 2 && w[l - 2] === 39 && w[l - 1] === 115)
        l -= 2;
      var rv = 0;
      while (rv < l && !is_v(w[rv])) ++rv;
      if (rv < l) ++rv;
      var r1 = rv;
      if (l >= 5 && (w[0] === 103 && w[1] === 101 && w[2] === 110 && w[3] === 101 && w[4] === 114 || w[0] === 97 && w[1] === 114 && w[2] === 115 && w[3] === 101 && w[4] === 110))
        r1 = 5;
      else if (l >= 6 && w[0] === 99 && w[1] === 111 && w[2] === 109 && w[3] === 109 && w[4] === 117 && w[5] === 110)
        r1 = 6;
      else {
        while (r1 < l && is_v(w[r1])) ++r1;
        if (r1 < l) ++r1;
      }
      var r2 = r1;
      while (r2 < l && !is_v(w[r2])) ++r2;
      while (r2 < l && is_v(w[r2])) ++r2;
      if (r2 < l) ++r2;
      if (l >= 3) {
        if (w[l - 1] === 115) {
          if (l >= 4 && w[l - 2] === 101 && w[l - 3] === 115 && w[l - 4] === 115)
            l -= 2;
          else if (w[l - 2] === 101 && w[l - 3] === 105)
            l -= l >= 5 ? 2 : 1;
          else if (w[l - 2] !== 117 && w[l - 2] !== 115 && rv < l - 1)
            l -= 1;
        } else if (w[l - 1] === 100 && w[l - 2] === 101 && w[l - 3] === 105)
          l -= l >= 5 ? 2 : 1;
      }
      if (l === 6 && (w[0] === 105 && w[1] === 110 && w[2] === 110 && w[3] === 105 && w[4] === 110 && w[5] === 103 || w[0] === 111 && w[1] === 117 && w[2] === 116 && w[3] === 105 && w[4] === 110 && w[5] === 103 || w[0] === 101 && w[1] === 120 && w[2] === 99 && w[3] === 101 && w[4] === 101 && w[5] === 100) || l === 7 && (w[0] === 99 && w[1] === 97 && w[2] === 110 && w[3] === 110 && w[4] === 105 && w[5] === 110 && w[6] === 103 || w[0] === 104 && w[1] === 101 && w[2] === 114 && w[3] === 114 && w[4] === 105 && w[5] === 110 && w[6] === 103 || w[0] === 101 && w[1] === 97 && w[2] === 114 && w[3] === 114 && w[4] === 105 && w[5] === 110 && w[6] === 103 || w[0] === 112 && w[1] === 114 && w[2] === 111 && w[3] === 99 && w[4] === 101 && w[5] === 101 && w[6] === 100 || w[0] === 115 && w[1] === 117 && w[2] === 99 && w[3] === 99 && w[4] === 101 && w[5] === 101 && w[6] === 100)) {
        var exp2_out = "";
        for (var i = 0; i < l; ++i)
          exp2_out += String.fromCharCode(w[i]);
        return exp2_out;
      }
      var ll = (
        // l (length) without the -ly ending
        l >= 2 && w[l - 1] === 121 && w[l - 2] === 108 ? l - 2 : l
      );
      if (ll >= 3) {
        if (w[ll - 3] === 101 && w[ll - 2] === 101 && w[ll - 1] === 100) {
          if (ll >= r1 + 3)
            l = ll - 1;
        } else {
          if (w[ll - 2] === 101 && w[ll - 1] === 100)
            ll -= 2;
          else if (w[ll - 3] === 105 && w[ll - 2] === 110 && w[ll - 1] === 103)
            ll -= 3;
          else ll = -1;
          if (ll >= 0 && rv <= ll) {
            l = ll;
            if (l >= 2) {
              if (w[l - 1] === 116 && w[l - 2] === 97 || w[l - 1] === 108 && w[l - 2] === 98 || w[l - 1] === 122 && w[l - 2] === 105) {
                w[l] = 101;
                ++l;
              } else if (w[l - 2] === w[l - 1] && is_double(w[l - 1])) {
                --l;
              } else if (r1 >= l && is_shortv(w, l)) {
                w[l] = 101;
                ++l;
              }
            }
          }
        }
      }
      if (l >= 3 && (w[l - 1] === 89 || w[l - 1] === 121) && !is_v(w[l - 2]))
        w[l - 1] = 105;
      if (l >= r1 + 2) {
        switch (w[l - 1]) {
          case 108:
            if (l >= r1 + 6 && w[l - 2] === 97 && w[l - 3] === 110 && w[l - 4] === 111 && w[l - 5] === 105 && w[l - 6] === 116) {
              if (l >= 7 && w[l - 7] === 97) {
                if (l >= r1 + 7) {
                  l -= 4;
                  w[l - 1] = 101;
                }
              } else {
                l -= 2;
              }
            }
            break;
          case 110:
            if (l >= r1 + 5 && w[l - 2] === 111 && w[l - 3] === 105 && w[l - 4] === 116 && w[l - 5] === 97) {
              if (l >= 7 && w[l - 6] === 122 && w[l - 7] === 105) {
                if (l >= r1 + 7) {
                  l -= 4;
                  w[l - 1] = 101;
                }
              } else {
                l -= 2;
                w[l - 1] = 101;
              }
            }
            break;
          case 114:
            if (l >= r1 + 4) {
              if (w[l - 2] === 101) {
                if (w[l - 3] === 122 && w[l - 4] === 105)
                  --l;
              } else if (w[l - 2] === 111) {
                if (w[l - 3] === 116 && w[l - 4] === 97) {
                  --l;
                  w[l - 1] = 101;
                }
              }
            }
            break;
          case 115:
            if (l >= r1 + 7 && w[l - 2] === 115 && w[l - 3] === 101 && w[l - 4] === 110 && (w[l - 5] === 108 && w[l - 6] === 117 && w[l - 7] === 102 || w[l - 5] === 115 && w[l - 6] === 117 && w[l - 7] === 111 || w[l - 5] === 101 && w[l - 6] === 118 && w[l - 7] === 105)) {
              l -= 4;
            }
            break;
          case 109:
            if (l >= r1 + 5 && w[l - 2] === 115 && w[l - 3] === 105 && w[l - 4] === 108 && w[l - 5] === 97)
              l -= 3;
            break;
          case 105:
            if (w[l - 2] === 99) {
              if (l >= r1 + 4 && (w[l - 4] === 101 || w[l - 4] === 97) && w[l - 3] === 110) {
                w[l - 1] = 101;
              }
            } else if (w[l - 2] === 103) {
              if (l >= r1 + 3 && l >= 4 && w[l - 2] === 103 && w[l - 3] === 111 && w[l - 4] === 108)
                --l;
            } else if (w[l - 2] === 116) {
              if (l >= r1 + 5 && w[l - 3] === 105) {
                if (w[l - 4] === 108) {
                  if (l >= 6 && w[l - 5] === 105 && w[l - 6] === 98) {
                    if (l >= r1 + 6) {
                      l -= 3;
                      w[l - 2] = 108;
                      w[l - 1] = 101;
                    }
                  } else if (w[l - 4] === 108 && w[l - 5] === 97) {
                    l -= 3;
                  }
                } else if (w[l - 4] === 118 && w[l - 5] === 105) {
                  l -= 2;
                  w[l - 1] = 101;
                }
              }
            } else if (w[l - 2] === 108 && l >= 3) {
              if (w[l - 3] === 98) {
                if (l >= 4 && w[l - 4] === 97) {
                  if (l >= r1 + 4)
                    w[l - 1] = 101;
                } else if (l >= r1 + 3) {
                  w[l - 1] = 101;
                }
              } else {
                if (w[l - 3] === 108) {
                  if (l >= 5 && w[l - 4] === 117 && w[l - 5] === 102) {
                    if (l >= r1 + 5) l -= 2;
                  } else if (l >= r1 + 4 && w[l - 4] === 97) {
                    l -= 2;
                  }
                } else if (w[l - 3] === 115) {
                  if (l >= 6 && w[l - 4] === 115 && w[l - 5] === 101 && w[l - 6] === 108) {
                    if (l >= r1 + 6)
                      l -= 2;
                  } else if (l >= r1 + 5 && w[l - 4] === 117 && w[l - 5] === 111) {
                    l -= 2;
                  }
                } else if (l >= 5 && w[l - 3] === 116 && w[l - 4] === 110 && w[l - 5] === 101) {
                  if (l >= r1 + 5)
                    l -= 2;
                } else if (is_valid_li(w[l - 3])) {
                  l -= 2;
                }
              }
            }
        }
      }
      if (l >= r1 + 3) {
        switch (w[l - 1]) {
          case 108:
            if (w[l - 3] === 99) {
              if (l >= r1 + 4 && w[l - 4] === 105 && w[l - 2] === 97)
                l -= 2;
            } else if (w[l - 3] === 102) {
              if (w[l - 2] === 117)
                l -= 3;
            } else if (w[l - 3] === 110) {
              if (l >= r1 + 6 && w[l - 2] === 97 && w[l - 4] === 111 && w[l - 5] === 105 && w[l - 6] === 116) {
                if (l >= 7 && w[l - 7] === 97) {
                  if (l >= r1 + 7) {
                    l -= 4;
                    w[l - 1] = 101;
                  }
                } else {
                  l -= 2;
                }
              }
            }
            break;
          case 101:
            if (w[l - 2] === 122) {
              if (l >= r1 + 5 && w[l - 3] === 105 && w[l - 4] === 108 && w[l - 5] === 97)
                l -= 3;
            } else if (w[l - 2] === 116) {
              if (l >= r1 + 5 && w[l - 3] === 97 && w[l - 4] === 99 && w[l - 5] === 105)
                l -= 3;
            } else if (w[l - 2] === 118) {
              if (l >= r2 + 5 && w[l - 3] === 105 && w[l - 4] === 116 && w[l - 5] === 97)
                l -= 5;
            }
            break;
          case 105:
            if (l >= r1 + 5 && w[l - 2] === 116 && w[l - 3] === 105 && w[l - 4] === 99 && w[l - 5] === 105)
              l -= 3;
            break;
          case 115:
            if (l >= r1 + 4 && w[l - 2] === 115 && w[l - 3] === 101 && w[l - 4] === 110)
              l -= 4;
        }
      }
      if (l >= r2 + 2) {
        switch (w[l - 1]) {
          case 110:
            if (l >= r2 + 3 && w[l - 2] === 111 && w[l - 3] === 105 && (w[l - 4] === 115 || w[l - 4] === 116))
              l -= 3;
            break;
          case 108:
            if (w[l - 2] === 97)
              l -= 2;
            break;
          case 114:
            if (w[l - 2] === 101)
              l -= 2;
            break;
          case 99:
            if (w[l - 2] === 105)
              l -= 2;
            break;
          case 109:
            if (l >= r2 + 3 && w[l - 2] === 115 && w[l - 3] === 105)
              l -= 3;
            break;
          case 105:
            if (l >= r2 + 3 && w[l - 2] === 116 && w[l - 3] === 105)
              l -= 3;
            break;
          case 115:
            if (l >= r2 + 3 && w[l - 2] === 117 && w[l - 3] === 111)
              l -= 3;
            break;
          case 116:
            if (l >= r2 + 3 && w[l - 2] === 110) {
              if (w[l - 3] === 97) {
                l -= 3;
              } else if (w[l - 3] === 101) {
                if (l >= 4 && w[l - 4] === 109) {
                  if (l >= 5 && w[l - 5] === 101) {
                    if (l >= r2 + 5)
                      l -= 5;
                  } else if (l >= r2 + 4) {
                    l -= 4;
                  }
                } else {
                  l -= 3;
                }
              }
            }
            break;
          case 101:
            if (w[l - 2] === 99) {
              if (l >= r2 + 4 && w[l - 3] === 110 && (w[l - 4] === 97 || w[l - 4] === 101))
                l -= 4;
            } else if (w[l - 2] === 108) {
              if (l >= r2 + 4 && w[l - 3] === 98 && (w[l - 4] === 97 || w[l - 4] === 105))
                l -= 4;
            } else if (w[l - 2] === 116) {
              if (l >= r2 + 3 && w[l - 3] === 97)
                l -= 3;
            } else if (l >= r2 + 3 && (w[l - 2] === 118 || w[l - 2] === 122) && w[l - 3] === 105) {
              l -= 3;
            }
        }
      }
      if (l >= r1 + 1 && // r1 is >= 1
      (l >= r2 + 1 && w[l - 1] === 108 && w[l - 2] === 108 || w[l - 1] === 101 && (l >= r2 + 1 || !is_shortv(w, l - 1))))
        --l;
      var out = "";
      if (y_found) {
        for (var i = 0; i < l; ++i) {
          out += String.fromCharCode(w[i] === 89 ? 121 : w[i]);
        }
      } else {
        for (var i = 0; i < l; ++i)
          out += String.fromCharCode(w[i]);
      }
      return out;
    };
  }
});
var import_porter2 = (0, import_chunk_KIZ6KU7F.__toESM)(require_dist(), 1);
var WORD = /(?<![\p{L}\p{N}-])--?[a-z][a-z\d-]*|(?<=select )\*|\d+(?:\.\d+)?\+?(?![\p{L}\d])|[\p{L}\p{N}]+(?:['’][a-z]{1,2}\b|\+\+|#)?/gu;
var ACRONYM_PLURAL = /^(?:pr|mr|cv|cve|csv|pdf|llm|nda|prd|sdk|svg|png|db|vm)s$/;
var MAX_SENTENCE_LENGTH = 1200;
var MAX_STEMMED_LENGTH = 30;
var MAX_REMEMBERED_TOKENS = 1e5;
var DIGIT_NINE = 57;
var NUMBER = /^\d[\d.]*$/;
var lexemes = /* @__PURE__ */ new Map();
var openers = /* @__PURE__ */ new Map();
function openerOf(stem) {
  if (!openers.has(stem)) {
    openers.set(stem, openers.size + 1);
    lexemes.clear();
  }
  return openers.get(stem) ?? 0;
}
function isNumber({ text }) {
  return text.charCodeAt(0) <= DIGIT_NINE && NUMBER.test(text);
}
function stemOf(word) {
  if (word.length > MAX_STEMMED_LENGTH || word.startsWith("-")) return word;
  if (word === "adding" || word === "added") return "add";
  return ACRONYM_PLURAL.test(word) ? word.slice(0, -1) : (0, import_porter2.stem)(word);
}
function uncontracted(token) {
  if (token === "cannot" || token === "dont") return [token === "dont" ? "do" : "can", "not"];
  const apostrophe = token.search(/['’]/);
  if (apostrophe < 0) return [token];
  if (!token.endsWith("t")) return [token.slice(0, apostrophe)];
  const verb = token.slice(0, apostrophe - 1);
  return [verb === "ca" || verb === "wo" ? "can" : verb, "not"];
}
function lexemesOf(token) {
  let known = lexemes.get(token);
  if (!known) {
    if (lexemes.size >= MAX_REMEMBERED_TOKENS) lexemes.clear();
    known = uncontracted(token).map((text) => {
      const stem = stemOf(text);
      return { text, stem, opener: openers.get(stem) ?? (isNumber({ text }) ? openers.get("#") ?? 0 : 0) };
    });
    lexemes.set(token, known);
  }
  return known;
}
function wordsOf(source, isAllCode = false) {
  const lower = source.toLowerCase();
  const words = [];
  let isCode = isAllCode;
  let end = 0;
  WORD.lastIndex = 0;
  for (let match = WORD.exec(lower); match; match = WORD.exec(lower)) {
    let gap = lower.slice(end, match.index);
    const hasTick = gap !== " " && gap.includes("`");
    if (!isAllCode && hasTick && gap.split(/`+/).length % 2 === 0) isCode = !isCode;
    const isJoined = end > 0 && (gap === "-" || gap === "." || gap === "_" || isCode && gap === "/");
    for (const { text, stem, opener } of lexemesOf(match[0])) {
      words.push({
        text,
        stem,
        opener,
        gap,
        isCode,
        opensCode: isCode && (isAllCode ? words.length === 0 : hasTick && gap !== " "),
        isJoined,
        isFolder: isCode && lower[WORD.lastIndex] === "/"
      });
      gap = " ";
    }
    end = WORD.lastIndex;
  }
  return words;
}
function wordSet(list) {
  return new Set(list.trim().split(/\s+/));
}
function stemSet(list) {
  return new Set([...wordSet(list)].map(stemOf));
}
function synonyms(groups) {
  return new Map(groups.flatMap((group) => [...stemSet(group)].map((word) => [word, group.split(" ")[0] ?? word])));
}
var FUNCTION_WORDS = wordSet(`
  a an the this that these those it its they them their there here i me my we us our you your he she one ones
  is are was were be been being am do does did done has have had having will would shall should can could may might must
  and or but nor so then than as if when whenever while unless until because since though although whether
  of in on at to for from by with without into onto over under about above below across through via per within between
  before after during against around up down out off not no never always ever only just also too very even still already
  all any each every some such both either other another own same more most much many few what which who whom whose why
  how where please etc e g eg ie like`);
var MAX_GAP = 5;
function slotOf(source) {
  const words = source.replace(/^[`=.>]|\?$/g, "").split("|");
  const kind = source === "\u2026" ? "gap" : source === "$" ? "end" : source.endsWith("?") ? "optional" : "word";
  const spellings = /^[=`]/.test(source) ? words : void 0;
  return {
    stems: new Set(words.map(stemOf)),
    spellings,
    kind,
    needsCode: source.startsWith("`"),
    needsDot: source.startsWith("."),
    needsPipe: source.startsWith(">")
  };
}
function fits({ stems, spellings, needsCode, needsDot, needsPipe }, word) {
  if (!word || needsCode && !word.opensCode || needsDot && !word.gap.endsWith(".")) return false;
  if (needsPipe && !(word.isCode && word.gap.includes("|"))) return false;
  if (spellings) return spellings.includes(word.text);
  return stems.has(word.stem) || stems.has("#") && isNumber(word);
}
function endOf(slots, next, words, at, splitsCompounds) {
  const slot = slots[next];
  if (!slot) return words[at]?.isJoined && !splitsCompounds ? -1 : at;
  if (slot.kind === "end") return at === words.length ? at : -1;
  if (slot.kind === "gap") {
    for (let after = at; after <= Math.min(at + MAX_GAP, words.length); after++) {
      const end2 = endOf(slots, next + 1, words, after, splitsCompounds);
      if (end2 >= 0) return end2;
    }
    return -1;
  }
  const end = fits(slot, words[at]) ? endOf(slots, next + 1, words, at + 1, splitsCompounds) : -1;
  return end < 0 && slot.kind === "optional" ? endOf(slots, next + 1, words, at, splitsCompounds) : end;
}
function indexOf(vocabulary) {
  const entries = [...vocabulary].flatMap(
    ([meaning, phrases]) => phrases.split(",").flatMap((written) => {
      const source = written.trim();
      const slots = source.replace(/^\^ /, "").split(/\s+/).map(slotOf);
      const phrase = { meaning, slots, opens: source.startsWith("^") };
      return [...slots[0]?.stems ?? []].map((first) => ({ opener: openerOf(first), phrase }));
    })
  );
  const groups = (0, import_chunk_S2DFL2IU.groupBy)(entries, ({ opener }) => opener);
  return Array.from(
    { length: Math.max(...groups.keys()) + 1 },
    (_, opener) => groups.get(opener)?.map(({ phrase }) => phrase)
  );
}
function phraseFinder(vocabulary, { splitsCompounds = false } = {}) {
  const index = indexOf(vocabulary);
  return (words) => {
    const found = [];
    for (let start = 0; start < words.length; start++) {
      const word = words[start];
      const phrases = word && word.opener < index.length ? index[word.opener] : void 0;
      if (!word || !phrases) continue;
      for (const { meaning, slots, opens } of phrases) {
        const isCut = word.isJoined && !splitsCompounds && !slots[0]?.needsDot;
        const end = isCut || opens && start > 0 ? -1 : endOf(slots, 0, words, start, splitsCompounds);
        if (end >= 0) found.push({ meaning, start, end });
      }
    }
    return found.length > 1 ? found.sort((a, b) => a.start - b.start || b.end - a.end) : found;
  };
}
function phraseTest(phrases) {
  const find = phraseFinder([[true, phrases]], { splitsCompounds: true });
  return (words) => find(words).length > 0;
}
var VALUES = {
  language: {
    Python: "python|py|django|flask|fastapi|pytest",
    JavaScript: "javascript|typescript|js|ts|jsx|tsx|node|react|vue|svelte|angular|nextjs",
    Go: "golang|gofmt, go code|file|source|service|package|module|test|backend|struct, in|for go, ^ go $, `go",
    Rust: "rust|rs|cargo",
    Ruby: "ruby|rb|rails",
    Java: "java",
    Kotlin: "kotlin",
    Swift: "=swift|swiftui",
    PHP: "php|laravel",
    "C#": "c#|csharp|dotnet",
    C: "c++|cpp, c code|file",
    Dart: "dart|flutter",
    shell: "bash|zsh, shell script",
    SQL: "sql|postgres|postgresql|mysql",
    YAML: "yaml|yml",
    JSON: "json",
    Make: "makefile",
    Markdown: "markdown",
    CSS: "css|scss|stylesheet",
    HTML: "html",
    Terraform: "terraform|hcl",
    Protobuf: "proto|protobuf",
    XML: "xml",
    TOML: "toml",
    Lua: "lua",
    Elixir: "elixir",
    Scala: "scala"
  },
  area: {
    "front end": "frontend, front end, client side",
    "back end": "backend, back end, server side",
    mobile: "mobile|ios|android"
  },
  environment: {
    production: "=production|prod",
    "pre-production": "staging environment|server|database|cluster, to|on|against staging, =locally|sandbox, local|dev|development|test database|environment|server|machine|db"
  },
  testLevel: { unit: "unit", integration: "integration", "end-to-end": "e2e, end to end, browser test" },
  program: { scripts: "script", services: "service|microservice|server", tools: "cli|tool", tests: "test" },
  medium: {
    commits: "=commit|commits|committing|gitmoji, subject line",
    "pull requests": "pr|prs, pull request",
    chat: "slack|discord|announcement|tweet|linkedin|newsletter|email|marketing, social media|post, blog post",
    code: "code|source|identifier|statement|function|variable|docstring|javascript|typescript|python",
    documents: "docs|documentation|readme|markdown|prose|changelog|heading|article, release note",
    replies: "reply|respond|response|answer|explanation|chat|conversation|communicate|speak|talk, to|with me, user facing output|message",
    interface: "ui|icon|button|locale|translation|translate, user facing",
    logs: "log|logging, cli|terminal output"
  },
  named: {
    files: "file|filename|folder|directory",
    variables: "variable|function|method|parameter|argument",
    types: "class|type|interface|component|struct|enum",
    constants: "constant, env|environment var|variable",
    columns: "column|table|database",
    fields: "key|field|property|payload",
    branches: "branch",
    routes: "url|route|endpoint|slug",
    styles: "css class|selector",
    events: "event|metric",
    skills: "skill|plugin|command|agent"
  }
};
var USUAL_DIMENSIONS = ["language", "area", "environment", "folder"];
var STRICT_DIMENSIONS = /* @__PURE__ */ new Set(["medium", "environment", "named", "testLevel", "program", "folder"]);
var UNSAID_NAMES = /* @__PURE__ */ new Set(["variables"]);
var PLACING = /^(in|under|inside|within|for)$/;
var findValues = phraseFinder(
  Object.entries(VALUES).flatMap(
    ([dimension, values]) => Object.entries(values).map(([value, phrases]) => [{ dimension, value }, phrases])
  ),
  { splitsCompounds: true }
);
function scopeWordsIn(words, dimensions) {
  const found = findValues(words).filter(({ meaning }) => dimensions.includes(meaning.dimension));
  return new Set(found.flatMap(({ start, end }) => words.slice(start, end)));
}
function scopeIn(words) {
  const scope = {};
  const add = (dimension, value) => {
    scope[dimension] = (scope[dimension] ?? /* @__PURE__ */ new Set()).add(value);
  };
  for (const { meaning, start } of findValues(words)) {
    const isProductionCode = meaning.value === "production" && words[start + 1]?.text === "code";
    if (!words[start]?.isFolder && !isProductionCode) add(meaning.dimension, meaning.value);
  }
  for (const [at, word] of words.entries()) {
    const isPlaced = PLACING.test(words[at - 1]?.text ?? "") && word.isCode && !words[at - 1]?.isCode;
    if (isPlaced && word.isFolder && word.text !== "src") add("folder", word.text);
  }
  return scope;
}
function scopeOf(statement, own, outermost) {
  const { sentence, words, frames } = statement;
  if (sentence.some(({ text }) => text === "anywhere" || text === "everywhere") || sentence.at(-1)?.text === "throughout")
    return {};
  const rest = sentence.filter((word) => !words.includes(word));
  const scopes = [own, rest, ...frames].map(scopeIn);
  const named2 = scopes.slice(0, 3).find((scope) => scope.named)?.named;
  return Object.assign({}, outermost, ...scopes.reverse(), { named: named2 });
}
function reaches(rule, other, dimensions) {
  return dimensions.every((dimension) => {
    const limit = rule[dimension] ?? (dimension === "named" ? UNSAID_NAMES : void 0);
    const place = other[dimension];
    if (!limit || limit === UNSAID_NAMES && !place) return true;
    if (!place && limit.has("pre-production")) return true;
    return place ? [...limit].some((value) => place.has(value)) : !STRICT_DIMENSIONS.has(dimension);
  });
}
var EMPTY_WORDS = stemSet(`repo repository project codebase code file thing anything something everything new directly
  manually hand yourself anywhere everywhere circumstance reason case time way kind sort instead automatically auto
  use make sure need line work command style whatsoever please like claude user entire whole avoid existing previous prior last allowed
  permitted forbidden prohibited banned straight hate dislike bother step`);
var SAME_THING = synonyms([
  "production prod",
  "database db",
  "dependency deps dep",
  "configuration config",
  "directory folder dir",
  "environment env",
  "secret credential",
  "main master trunk",
  "test spec",
  "markdown md",
  "homebrew brew",
  "lockfile lock"
]);
var EXCEPTING = /^(unless|except|without)$/;
var STATED_EXCEPTION = /[.;]\s(?:(?:the )?(?:one|only|sole) exception is|exceptions?:) ([^.,;]{1,120})/i;
var CIRCUMSTANCES = /^(if|when|whenever|where|while|once|after|before|until)$/;
function termOf({ text, stem }) {
  if (text === "documentation" || text === "docs") return "documentation";
  return SAME_THING.get(stem) ?? stem;
}
function isContent(word) {
  return word.isCode || !(FUNCTION_WORDS.has(word.text) || EMPTY_WORDS.has(word.stem) || word.text === "committed");
}
function contentOf(words) {
  return words.filter(isContent).map(termOf);
}
function settingOf({ directive: { sentence, frames }, source }) {
  const affirmed = (words) => words.filter((_, at) => !words.slice(Math.max(0, at - 3), at).some(({ text }) => /^(not|never|no)$/.test(text)));
  return new Set([sentence, ...frames, source.purpose].flatMap((words) => affirmed(words).map(termOf)));
}
function conditionTerms({ directive }, opener) {
  return directive.conditions.filter(([first]) => opener.test(first?.text ?? "")).flatMap(contentOf);
}
function mostlyWithin(terms, position, share = 0.5) {
  if (terms.length === 0) return true;
  const setting = settingOf(position);
  return terms.filter((term) => setting.has(term)).length >= terms.length * share;
}
function circumstancesOf(position) {
  return conditionTerms(position, CIRCUMSTANCES);
}
function isExcepted(rule, other) {
  const exceptions = conditionTerms(rule, EXCEPTING);
  return exceptions.length > 0 && mostlyWithin(exceptions, other);
}
function fallsUnderException({ directive }, deed) {
  const exception = STATED_EXCEPTION.exec(directive.passage.text)?.[1];
  return exception !== void 0 && mostlyWithin(contentOf(wordsOf(exception)), deed);
}
function forbids(ban, deed, dimensions, isDrastic = false) {
  if (ban.directive.isHedged || deed.directive.isHedged) return false;
  if (!reaches(ban.scope, deed.scope, dimensions) || !mostlyWithin(ban.limits, deed)) return false;
  if (fallsUnderException(ban, deed)) return false;
  if (ban.directive.consent === "needed") {
    const insists = deed.directive.words[0]?.text === "always" && mostlyWithin(contentOf(ban.directive.words), deed, 1);
    return deed.directive.consent === "waived" || (isDrastic || insists) && !deed.source.asksAnywhere;
  }
  if (conditionTerms(ban, EXCEPTING).length > 0) {
    const { mood, conditions } = deed.directive;
    if (mood !== "rule" || conditions.length > 0 || isExcepted(ban, deed)) return false;
  }
  return mostlyWithin(circumstancesOf(ban), deed);
}
var MAX_QUOTE_LENGTH = 240;
function sideOf({ source, directive }) {
  return { id: source.id, file: source.path, line: directive.line, quote: (0, import_chunk_S2DFL2IU.excerpt)(directive.quote, MAX_QUOTE_LENGTH) };
}
var EMPLOYING = `use add include put insert write create make generate produce introduce leave keep place append prepend
  start begin end finish open prefix define declare import call run invoke execute apply choose pick prefer favor favour
  adopt employ rely stick go reach default switch follow implement build give provide emit attach sprinkle wrap mark
  annotate type cast set pass install scaffold draft close decorate sign fall`;
var REMOVING = `remove delete strip drop omit skip exclude eliminate replace convert migrate port uninstall purge erase
  wipe ban discourage reject clean clear rid disable swap`;
var OBSERVING = `check find search look detect flag read review list identify scan inspect compare count grep locate audit
  examine see note notice watch warn explain describe understand learn know determine report mention tell ask suggest
  recommend consider evaluate assess analyze analyse verify confirm recognize spot discuss teach support handle fix`;
var OTHER = `accept access acknowledge address adjust aim alias alphabetize alter amend announce answer apologize
  apologise approve archive assert assign assume await base batch branch break bring bump bundle bypass cache cap capitalize
  capture catch change cherry cite clone collapse collect colocate combine comment commit communicate compile compose
  compress concatenate configure connect continue copy cover cut debug deploy destroy display do document download dump
  duplicate echo edit email embed enable encode encrypt enforce ensure escape expand export expose express extend extract
  fake fetch file fill fold force fork format gather get group guess hand hard hardcode hide hit hold ignore indent
  initialize inject inline integrate interpolate join kill label land launch lead let limit link lint load lock log
  lowercase maintain manage measure merge mock modify move mutate name nest number order organize output overwrite pad parse
  paste patch pause persist phrase pin point poll post prepare present preserve print proceed process prompt propose
  publish pull push query quote raise re rebase rebuild record redirect refactor refer reference reformat regenerate
  register reindent release rename render repeat reply request require rerun reset resolve respond restart restore retry
  return reuse revert rewrite roll round save seed select send separate serve share ship show silence sleep snapshot sort
  speak specify spell spin split squash stage stash state stay stop store structure stub style subclass submit summarise summarize
  suppress surround swallow sync tag take talk target terminate test throw touch track translate treat trigger trim
  truncate try turn tweak update upgrade upload validate vendor wait work`;
var BASE_FORMS = wordSet(`${EMPLOYING} ${REMOVING} ${OBSERVING} ${OTHER}`);
var VERB_STEMS = stemSet(`${[...BASE_FORMS].join(" ")} written made built kept done given sent thrown shown hidden`);
var SENSES = [
  ["employs", stemSet(`${EMPLOYING} written made built kept`)],
  ["removes", stemSet(REMOVING)],
  ["observes", stemSet(OBSERVING)]
];
var SAME_DEED = synonyms([
  "edit modify change alter touch update patch rewrite tweak adjust overwrite",
  "delete remove erase wipe purge drop destroy rm strip clear",
  "run execute invoke call launch rerun start",
  "add create write generate introduce make produce insert include append written made",
  "log print echo output dump display show",
  "store save persist keep put place kept",
  "read cat",
  "publish release",
  "upgrade bump",
  "mock stub fake",
  "disable suppress silence",
  "send post upload sent",
  "throw raise thrown",
  "apologize apologise",
  "summarize summarise recap",
  "reply respond answer"
]);
function isImperative(word) {
  return word !== void 0 && !word.isCode && BASE_FORMS.has(word.text);
}
function isVerb(word) {
  return word !== void 0 && !word.isCode && VERB_STEMS.has(word.stem);
}
function senseOf(verb) {
  return verb && SENSES.find(([, stems]) => stems.has(verb.stem))?.[0];
}
function statesPurpose([first, second, third]) {
  return first?.text === "to" && isImperative(second) && third !== void 0;
}
function deedOf(verb) {
  return SAME_DEED.get(verb.stem) ?? verb.stem;
}
var BAN_DIMENSIONS = [...USUAL_DIMENSIONS, "medium", "testLevel"];
var PREPOSITIONS = wordSet(`to on in into onto for from at with under inside within of about against by that as
  beyond outside during across through like such than`);
var MAX_TARGETS = 8;
var MAX_BARE_BAN_LENGTH = 7;
var PREDICATES = wordSet("must should shall may is are");
var USING = stemSet("use call include rely leave import pass");
var VAGUE = stemSet(`change step issue problem error result output text content detail information context data example
  question answer option section item list name value note one task process approach pattern solution feature action
  assumption response message summary tool skill agent number word plan fix check path token key id block setup server md`);
var WHOLE_DEEDS = wordSet("commit push deploy publish apologize rebas refactor reformat");
var isVerdict = phraseTest(
  "is|are \u2026 banned|forbidden|prohibited|disallowed, is|are off limits, is|are read only, not|never allowed|permitted"
);
var isUntouchable = phraseTest("is|are off limits, is|are read only");
var [EDIT] = wordsOf("edit");
function isSkipping({ stance, verb }) {
  return stance === "do" && (verb?.text === "skip" || verb?.text === "omit");
}
function isContrast({ words, sentence, verb }) {
  const lead = sentence.slice(0, sentence.indexOf(words[0]));
  const isOrdered = lead.slice(0, 2).some(isImperative) || lead.at(-1)?.text === "only";
  const prose = words.filter(({ isCode }) => !isCode);
  const isName = prose.length < words.length || !prose.some(({ text }) => /^(a|an|the)$/.test(text));
  return !verb && isOrdered && isName && prose.length <= 5 && /^(not|never|no|instead|rather|over)$/.test(words[0]?.text ?? "");
}
function contrastBans(directive, source) {
  const { words, sentence, quote } = directive;
  const lead = sentence.slice(0, sentence.indexOf(words[0]));
  const leadVerb = lead.slice(0, 2).find(isImperative);
  const object = words.slice(1).filter(({ isCode, text }) => isCode || !/^(of|than)$/.test(text));
  const spans = codeSpansIn(object);
  const isPlaced = spans.length === 0 && PREPOSITIONS.has(object[0]?.text ?? "");
  const isCapitalised = ({ text }) => !quote.includes(text);
  const scope = scopeOf(directive, [], source.scope);
  return (spans.length > 0 ? spans : listed(object)).flatMap((item) => {
    const target = targetOf(isPlaced ? leadVerb : void 0, item, false);
    const isName = spans.length > 0 || item.some(isCapitalised) || /^(use|prefer)$/.test(leadVerb?.text ?? "");
    const limits = isName ? [] : contentOf(lead).slice(0, 2);
    return target ? [{ ...target, source, directive, limits, scope: { ...scope, medium: void 0, testLevel: void 0 } }] : [];
  });
}
function isOutright(directive) {
  const { words, sentence, verb, mood, stance, consent } = directive;
  if (isSkipping(directive)) return mood === "order" || mood === "rule";
  if (stance !== "dont" || mood !== "rule") return false;
  const opener = words[0]?.text ?? "";
  if (opener === "without") return false;
  if (isContrast(directive)) return true;
  if (/^(not|instead|rather|over)$/.test(opener)) return false;
  if (opener === "no" && /^(other|more|further)$|^exceptions$/.test(words[1]?.text ?? "") && words.length <= 3)
    return false;
  if (opener === "no" && words.at(-1)?.text === "step") return false;
  if (opener === "no")
    return words[0] === sentence[0] && words.length <= MAX_BARE_BAN_LENGTH && !words.some(({ text }) => PREDICATES.has(text));
  if (verb) return consent !== void 0 || !verb.text.endsWith("s") || isImperative(verb);
  if (opener === "never") return words[1]?.isCode === true;
  return opener === "avoid" || isVerdict(words) || words.every(({ isCode }) => isCode) || directive.isListedAsBanned === true;
}
function listed(words) {
  const items = [[]];
  for (const word of words) {
    const isLink = !word.isCode && /^(or|nor|and)$/.test(word.text);
    if (isLink || /,\s|`\s?\/\s?`/.test(word.gap)) items.push([]);
    if (!isLink) items.at(-1)?.push(word);
  }
  return items.filter((item) => item.length > 0).slice(0, MAX_TARGETS);
}
function codeSpansIn(words) {
  const spans = [];
  for (const word of words.filter(({ isCode }) => isCode)) {
    if (word.gap.includes("`") || spans.length === 0) spans.push([]);
    spans.at(-1)?.push(word);
  }
  return spans.slice(0, MAX_TARGETS);
}
function objectOf({ words, verb }) {
  const predicateAt = words.findIndex((word) => !word.isCode && PREDICATES.has(word.text));
  const verbAt = verb ? words.indexOf(verb) : -1;
  const after = words.slice(verbAt + 1);
  if (predicateAt <= 0) return after;
  if (verbAt < predicateAt) return isVerdict(words) ? words.slice(verbAt + 1, predicateAt) : after;
  const isPassive = words.slice(predicateAt, verbAt).some(({ text }) => /^(be|is|are)$/.test(text));
  return isPassive ? [...words.slice(0, predicateAt), ...after] : after;
}
function deedsAndTargets(firstVerb, head) {
  let verbs = [firstVerb];
  let rest = head;
  while (firstVerb && verbs.length < MAX_TARGETS) {
    const skipped = /^(or|nor)$/.test(rest[0]?.text ?? "") ? 1 : 0;
    if (!(skipped || rest[0]?.gap.includes(",")) || !isImperative(rest[skipped])) break;
    verbs.push(rest[skipped]);
    rest = rest.slice(skipped + 1);
  }
  const items = rest.length > 0 ? listed(rest) : [[]];
  const modifiers = items[0]?.filter(isContent).slice(0, -1).filter(({ text }) => /(?:ed|en)$/.test(text)) ?? [];
  return items.flatMap((own, index) => {
    const item = index > 0 && own.length === 1 ? [...modifiers, ...own] : own;
    const hasOwnVerb = firstVerb && index > 0 && item.length > 1 && isImperative(item[0]);
    if (hasOwnVerb) verbs = [item[0]];
    return verbs.map((verb) => ({ verb, item: item.slice(hasOwnVerb ? 1 : 0) }));
  });
}
function targetOf(verb, item, needsConsent, isLimited = false) {
  const content = item.filter((word) => isContent(word) || needsConsent && word.stem === "file");
  const code = content.filter(({ isCode }) => isCode);
  const isLiteral = code.length > 0 && content.length - code.length <= 1;
  const words = isLiteral ? code : needsConsent ? content.slice(-1) : content;
  const deed = verb && !USING.has(verb.stem) ? deedOf(verb) : void 0;
  const [first] = words;
  if (!first) {
    const isWhole = WHOLE_DEEDS.has(deed ?? "") && item.every(({ text }) => FUNCTION_WORDS.has(text) || /^(anything|code)$/.test(text));
    if (!deed || !(isWhole || needsConsent && /^(delete|edit|instal|merg|send)$/.test(deed))) return void 0;
  } else if (!((needsConsent || isLimited) && deed) && words.every(({ stem }) => VAGUE.has(stem))) return void 0;
  const written = [...deed && verb ? [verb] : [], ...words].map(
    ({ text, gap, isJoined }) => (isJoined ? gap : " ") + text
  );
  const isPlace = first !== void 0 && item.slice(0, item.indexOf(first)).some(({ text }) => PREPOSITIONS.has(text));
  return { deed, target: words.map(termOf), isLiteral, isPlace, label: written.join("").trim() };
}
function bannedVerbOf(directive) {
  const { verb, words, frames, isListedAsBanned } = directive;
  if (verb) return isSkipping(directive) ? void 0 : verb;
  if (words[0]?.isCode && isUntouchable(words)) return EDIT;
  const last = isListedAsBanned ? frames[0]?.at(-1) : void 0;
  return isImperative(last) && last?.text !== "do" ? last : void 0;
}
function bansIn(directive, source) {
  if (!isOutright(directive)) return [];
  if (isContrast(directive)) return contrastBans(directive, source);
  const object = objectOf(directive).filter(({ isCode, text }) => isCode || !/^(instead|rather|over)$/.test(text));
  const start = /^(of|than)$/.test(object[0]?.text ?? "") ? 1 : 0;
  const firstContent = object.findIndex(isContent);
  const tailAt = object.findIndex((word, at) => at > firstContent && !word.isCode && PREPOSITIONS.has(word.text));
  const [head, tail] = [object.slice(start, tailAt < 0 ? void 0 : tailAt), tailAt < 0 ? [] : object.slice(tailAt)];
  const scoping = scopeWordsIn(tail, BAN_DIMENSIONS);
  const isOpenEnded = statesPurpose(tail) || tail.some(({ text }) => /^(like|such|any)$/.test(text));
  const limits = isOpenEnded ? [] : contentOf(tail.filter((word) => !scoping.has(word)));
  const { medium, testLevel } = scopeIn(tail.filter(({ text }) => text !== "code"));
  const scope = { ...scopeOf(directive, tail, source.scope), medium, testLevel };
  const verb = bannedVerbOf(directive);
  const needsConsent = directive.consent === "needed";
  const bans = deedsAndTargets(verb, head).flatMap(({ verb: own, item }) => {
    const target = targetOf(own, item, needsConsent, tail.some(isContent));
    return target ? [{ ...target, source, directive, limits, scope }] : [];
  });
  const namesPlaces = /^(like|such)$/.test(tail[0]?.text ?? "") || verb && /^(edit|delete|read)$/.test(deedOf(verb)) && /^(in|under|inside)$/.test(tail[0]?.text ?? "");
  const places = (namesPlaces ? codeSpansIn(tail) : []).flatMap((item) => {
    const target = targetOf(verb, item, needsConsent);
    return target ? [{ ...target, source, directive, limits: [], scope: {} }] : [];
  });
  const means = codeSpansIn(tail).filter(
    ([first]) => /^(with|using|via)$/.test(tail[tail.indexOf(first) - 1]?.text ?? "")
  );
  const commands = means.flatMap((item) => item.length > 1 ? targetOf(void 0, item, needsConsent) ?? [] : []);
  return [...bans, ...places, ...commands.map((target) => ({ ...target, source, directive, limits: [], scope }))];
}
var MAX_LABEL_LENGTH = 10;
var SPEAKING = stemSet("tell ask suggest recommend warn explain consider");
var EXCHANGING = stemSet("replace convert migrate port swap switch move rewrite change");
var SEEKING = stemSet("search grep find locate");
var TOWARDS = wordSet("with to into as");
var BEFORE_AN_OBJECT = wordSet("the all any every a an out trailing");
var ASIDE = wordSet("for on about from");
var MEANS = wordSet("with using via");
var OPPOSITES = { do: "dont", dont: "do", may: "names" };
function onlyMentions({ mood, words, verb, sentence, passage }) {
  if (mood === "command") return words.length === 1 && passage.kind !== "code";
  return mood === "remark" || mood === "label" && !verb && sentence.length > MAX_LABEL_LENGTH;
}
function isBeside(between) {
  const last = between.filter(({ text }) => !BEFORE_AN_OBJECT.has(text));
  return last.length > 1 && ASIDE.has(last.at(-1)?.text ?? "");
}
function isUninstalled(words, at) {
  const before = words[at - 1];
  return before?.isCode === true && (before.text === "uninstall" || before.text === "remove");
}
function attitudeTo({ start, end }, statement) {
  const { words, verb, stance } = statement;
  if (onlyMentions(statement)) return "names";
  if (isUninstalled(words, start)) return "names";
  const verbAt = verb ? words.indexOf(verb) : -1;
  if (!verb || verbAt >= start && verbAt < end) return stance;
  const isLeftOut = verb.stem === "leav" && words.slice(verbAt).some(({ text }) => text === "out" || text === "off");
  const isLookedAt = verb.text === "open" && words[verbAt + 1]?.text === "the";
  const sense = isLeftOut ? "removes" : isLookedAt ? "observes" : senseOf(verb);
  if (stance === "do" && (SPEAKING.has(verb.stem) || isBeside(words.slice(verbAt + 1, start)))) return "names";
  const pivot = stance === "do" && EXCHANGING.has(verb.stem) ? words.findIndex(({ text }) => TOWARDS.has(text)) : -1;
  if (pivot >= 0) {
    if (start >= pivot) return "do";
    return sense === "removes" ? "dont" : "names";
  }
  const isCode = words[start]?.isCode === true;
  const isMeans = words.slice(verbAt + 1, start + 1).some(({ text }) => MEANS.has(text));
  if (isMeans && (stance === "dont" || sense !== "removes" || isCode)) return stance;
  if (sense === "observes") return isCode && words[end]?.isCode && !SEEKING.has(verb.stem) ? stance : "names";
  if (sense !== "removes" || verbAt > start) return stance;
  return words.slice(verbAt + 1, start).every(({ text }) => BEFORE_AN_OBJECT.has(text)) ? OPPOSITES[stance] : "names";
}
var NARROWING = wordSet(
  "to on in for that from against with inside within of about into as at explaining describing restating"
);
var UNIVERSAL = wordSet("any all every even anywhere like such including");
var LIGHT_NOUNS = stemSet(`call statement trailer footer tag install command test type syntax flag option character symbol
  library package module class comment annotation usage keyword import prefix header attribution directive query inline dependency error warning block line`);
function modifiersOf({ start }, { words, verb }) {
  const first = words.slice(0, start).findLastIndex((word, at) => word === verb || !isContent(word) || words[at + 1]?.gap.includes(","));
  return words.slice(first + 1, start).filter(({ isCode }) => !isCode);
}
function ownObjectOf({ start }, { words, verb }) {
  if (!verb) return [];
  const between = words.slice(words.indexOf(verb) + 1, start);
  const placeAt = between.findIndex(({ text, isCode }) => !isCode && text === "in");
  const object = MEANS.has(words[start - 1]?.text ?? "") ? between : between.slice(0, Math.max(placeAt, 0));
  return object.filter(({ stem }) => !LIGHT_NOUNS.has(stem));
}
function argumentsOf({ end }, { words }) {
  const rest = words[end - 1]?.isCode ? words.slice(end) : [];
  const spanEnd = rest.findIndex(({ isCode, gap }) => !isCode || /[`<[{$]/.test(gap));
  const [subcommand, ...named2] = rest.slice(0, spanEnd < 0 ? void 0 : spanEnd);
  if (subcommand?.gap === "@") return [subcommand];
  return /^(?:i|install|add|run)$/.test(subcommand?.text ?? "") ? named2.filter(({ text }) => !text.startsWith("-")) : [];
}
function nounAfter({ end }, { words, verb }) {
  const next = words[end];
  const isNoun = next && !next.isCode && isContent(next) && /^[\s`*_]*$/.test(next.gap) && !/(ly|ed|ing)$/.test(next.text);
  return isNoun && words[end - 1] !== verb && !LIGHT_NOUNS.has(next.stem) ? [next] : [];
}
function objectOf2({ end }, { words, verb }, tailAt) {
  const next = words[end];
  const isListed = !next || next.text === "or" || next.text === "and" || next.gap.includes(",");
  return words[end - 1] === verb && !isListed ? words.slice(end, tailAt < end ? void 0 : tailAt) : [];
}
function narrowingWords(span, statement) {
  const { words, sentence } = statement;
  const tailAt = words.findIndex((word, at) => at > span.start && !word.isCode && NARROWING.has(word.text));
  const tail = tailAt < 0 ? [] : words.slice(tailAt);
  const isUniversal = statesPurpose(tail) || tail.some(({ text }) => UNIVERSAL.has(text)) || sentence.some(({ text }) => text === "anywhere");
  return [
    ...ownObjectOf(span, statement),
    ...argumentsOf(span, statement),
    ...modifiersOf(span, statement),
    ...nounAfter(span, statement),
    ...objectOf2(span, statement, tailAt),
    ...isUniversal ? [] : tail
  ];
}
var NAMES = wordSet("yarn bun black poetry pest moment jasmine mocha jest pip ruff prettier cypress puppeteer");
var SOFTWARE = stemSet(`cli command package dependency install workspace lockfile lock runtime runner run test spec framework format
  formatter lint linter library plugin config script environment shell api code python javascript typescript node php build repo project`);
var MIN_SENTENCE_LENGTH = 5;
function isOrdinaryWord({ end }, statement, { purpose }) {
  const { words, sentence, frames, quote } = statement;
  const name = words[end - 1];
  if (!name || !NAMES.has(name.text) || !quote.includes(name.text) || purpose.length === 0 || sentence.length < MIN_SENTENCE_LENGTH)
    return false;
  return ![sentence, ...frames, purpose].flat().some(({ stem, isCode }) => isCode || SOFTWARE.has(stem));
}
var CONDITIONS = wordSet("if when whenever unless until once after before while except where otherwise");
var REASONS = wordSet("because since which");
var NEGATORS = wordSet("never not no avoid without refrain nor neither zero nothing");
var MODALS = wordSet("must should shall always never");
var COPULAS = wordSet("is are was were has have had can could may might will would does did means");
var LINKS = wordSet("and but then so or just");
var PREFERRING = wordSet("prefer prefers preferred favor favour choose use pick");
function opensClause(words, at) {
  const word = words[LINKS.has(words[at]?.text ?? "") ? at + 1 : at];
  if (!word || word.isCode) return false;
  return isImperative(word) || NEGATORS.has(word.text) || MODALS.has(word.text) || /^(we|you|i|it|they)$/.test(word.text);
}
function startsClause(words, at, start) {
  const first = words[start];
  const previous = words[at - 1];
  const word = words[at];
  const next = words[at + 1];
  if (!first || !previous || !word || word.isJoined) return false;
  const outsideCode = word.gap === " " ? "" : word.gap.split("`")[previous.isCode ? 1 : 0] ?? "";
  if (outsideCode && /[;()|—–→]|:[\s*]|\s-{1,2}>?\s/.test(outsideCode)) return true;
  if (word.isCode) return false;
  const { text } = word;
  if (CONDITIONS.has(text) || REASONS.has(text)) return !next?.isJoined;
  if (text === "without" || text === "but" || text === "so" && /^(the|that|a)$/.test(next?.text ?? "")) return true;
  if (text === "instead" && next?.text === "of" || text === "rather" && next?.text === "than") return true;
  if (text === "no" && previous.text === "with" && at - start > 1) return true;
  if (text === "over") return words.slice(start, at).some((earlier) => PREFERRING.has(earlier.text));
  if (text === "no" || text === "not" || text === "zero") {
    if (isImperative(first) && first.text !== "do" && at - start > 1 && !COPULAS.has(previous.text)) return true;
  }
  if (text === "to" && first.text === "prefer" && at - start > 1 && !isImperative(next)) return true;
  if (outsideCode.includes(",") && COPULAS.has(next?.text ?? "") && at - start > 2) return true;
  if (outsideCode.includes(",")) return CONDITIONS.has(first.text) || first.text === "for" || opensClause(words, at);
  if (text === "and" && isImperative(previous) && NEGATORS.has(words[at - 2]?.text ?? "")) return false;
  return LINKS.has(text) && text !== "or" && at - start > 1 && opensClause(words, at);
}
function splitClauses(words) {
  const parts = [];
  let start = 0;
  for (let at = 1; at <= words.length; at++) {
    if (at < words.length && !startsClause(words, at, start)) continue;
    parts.push(words.slice(start, at));
    start = at;
  }
  return parts;
}
var OPENERS = wordSet(`and but then so or just please first next finally now also lastly afterwards instead always only
  you we i claude must should shall will need needs have has to strictly simply immediately automatically absolutely
  bother try attempt remember sure be ever directly manually silently explicitly freely auto proactively quickly`);
var ABSOLUTES = wordSet("always never must only exclusively every everywhere all mandatory required");
var PRESENT = wordSet("is are");
var OBSERVATIONS = wordSet("was were found means exist exists needed required necessary");
var UNFINISHED = wordSet("with using in as these following never not no avoid");
var OBJECT_OPENERS = wordSet("the a an each every all any it them your up");
var HABITS = wordSet(
  "use uses follow follows get gets go goes live lives start starts end ends need needs require requires"
);
var findVerdicts = phraseFinder([
  [
    "dont",
    `is|are \u2026 banned|forbidden|prohibited|disallowed|discouraged|unacceptable|deprecated|unwelcome, =is|are gone|retired, is|are off limits,
    not|never allowed|permitted|acceptable|accepted|welcome|ok|okay|wanted|tolerated|used, =is|are not installed|supported, =banned|forbidden|prohibited $,
    must|should|shall|may not|never, =is|are never, no longer used|allowed, is|are read only, is|are not to be`
  ],
  ["may", "is|are also|perfectly|both? =fine|ok|okay|allowed|acceptable|permitted|optional, you may|can, feel free"],
  [
    "do",
    "may be at most, =is|are limited|capped to|at, =is|are always? =required|mandatory|preferred|expected|enforced, is|are the|our standard|default|only"
  ]
]);
var isGivenUp = phraseTest(`=dropped|removed|retired|abandoned|replaced|banned, stop using, stay|keep away|off|out,
  moved|migrated|switched away|off, no longer, under no circumstances, steer clear, hate|dislike`);
var isDoubleNegative = phraseTest("not|never forget|hesitate|fail");
function pastOpeners(words, from) {
  let at = from;
  for (; at < words.length; at++) {
    const [text, next] = [words[at]?.text ?? "", words[at + 1]?.text ?? ""];
    const isAuxiliary = text === "do" && NEGATORS.has(next) || text === "make" && next === "sure";
    if (/^(start|begin|finish|end)$/.test(text) && next === "by" && isVerb(words[at + 2])) return at + 2;
    if (words[at]?.isCode || !(OPENERS.has(text) || isAuxiliary)) break;
  }
  return at;
}
function statedVerb(words) {
  const at = words.findIndex(({ text }) => MODALS.has(text) || text === "is" || text === "are");
  return at < 0 ? void 0 : words.slice(at + 1, at + 5).find(isVerb);
}
function looksImperative(words, at) {
  const [head, next] = [words[at], words[at + 1]];
  if (!head || !next || head.isCode || next.isCode || FUNCTION_WORDS.has(head.text) || next.gap !== " ") return false;
  const isBare = /^[a-z]{3,}$/.test(head.text) && !/(?:[^s]s|ing|ed|ly)$/.test(head.text);
  return isBare && OBJECT_OPENERS.has(next.text) && !words.some(({ text, isCode }) => !isCode && COPULAS.has(text));
}
var textAt = (words, at) => words[at]?.isCode === false ? words[at].text : "";
var has = (words, vocabulary) => words.some((word) => !word.isCode && vocabulary.has(word.text));
var forceOf = (words) => (
  // The "all" of "all-in-one" demands nothing.
  words.some((word, at) => !word.isCode && ABSOLUTES.has(word.text) && !words[at + 1]?.isJoined) ? "rule" : "order"
);
var readSubordinate = (words, at, previous) => {
  const text = textAt(words, at);
  if (CONDITIONS.has(text)) return { words, stance: "do", mood: "condition" };
  const isResult = words[0]?.text === "so" && !isImperative(words[at]) && !NEGATORS.has(text);
  const isSpeech = /["“]$/.test(words[0]?.gap ?? "");
  const goesOn = words[0]?.text === "and" && previous?.mood === "label" && previous.words.length > 3 && !previous.verb;
  return REASONS.has(text) || isResult || isSpeech || goesOn ? { words, stance: "do", mood: "remark" } : void 0;
};
var readNegated = (words, at, previous) => {
  const [opener, text] = [words[0]?.text, textAt(words, at)];
  const isContrast2 = text === "over" || text === "rather" || opener === "instead" && text === "of" || opener === "to" && previous?.words[0]?.text === "prefer";
  if (!(isContrast2 || NEGATORS.has(text)) || words[at + 1]?.isJoined && text !== "no") return void 0;
  if (isDoubleNegative(words)) return { words, stance: "do", mood: "rule" };
  const after = words[pastOpeners(words, at + (text === "rather" || text === "refrain" ? 2 : 1))];
  const hasVerb = isImperative(after) && text !== "no" || after?.text.endsWith("ing") && isVerb(after);
  const isDependent = isContrast2 || text === "without" || opener === "not";
  const followsRemark = previous ? previous.mood === "remark" || previous.mood === "condition" : text !== "not";
  const isRemark = isDependent ? followsRemark || text === "without" && previous?.mood === "label" : text === "no" && has(words, OBSERVATIONS);
  const stance = text === "without" && previous?.stance === "dont" ? "do" : "dont";
  return { words, stance, mood: isRemark ? "remark" : "rule", verb: hasVerb ? after : void 0 };
};
var readVerdict = (words, at) => {
  const [verdict] = findVerdicts(words);
  if (!verdict) return isGivenUp(words.slice(0, at + 3)) ? { words, stance: "dont", mood: "rule" } : void 0;
  const gerund = isVerb(words[at]) && textAt(words, at).endsWith("ing") ? words[at] : void 0;
  const isModal = /^(must|should|shall|may)$/.test(textAt(words, verdict.start));
  return { words, stance: verdict.meaning, mood: "rule", verb: gerund ?? (isModal ? statedVerb(words) : void 0) };
};
function isNounHere(words, at, previous) {
  const next = words[at + 1];
  if (!next) return at === 0 && previous !== void 0 && previous.stance !== "dont";
  if (words.slice(at + 1, at + 4).some(({ text }) => /^(must|should|is|are)$/.test(text))) return true;
  if (isVerb(next) && next.text.endsWith("ing") && words[at + 2]?.text.endsWith("s") && !/^(|to|with|into|from|in)$/.test(textAt(words, at + 3)))
    return true;
  return next.isJoined && (!isVerb(next) || words.length === at + 2 && previous !== void 0);
}
var readImperative = (words, at, previous) => {
  const isOrder = isImperative(words[at]) || looksImperative(words, at) || words[at - 1]?.text === "by";
  if (!isOrder || isNounHere(words, at, previous)) {
    return words[0]?.text === "be" ? { words, stance: "do", mood: forceOf(words) } : void 0;
  }
  const isListed = previous?.stance === "dont" && previous.verb && at === 0 && words[0]?.gap.trim() === ",";
  if (isListed && words.some(({ text }) => text === "or" || text === "nor"))
    return { words, stance: "dont", mood: "rule", verb: words[at] };
  return { words, stance: "do", mood: forceOf(words), verb: words[at] };
};
var readDeclarative = (words, at) => {
  if (has(words, NEGATORS)) return { words, stance: "dont", mood: has(words, HABITS) ? "order" : "remark" };
  if (has(words, MODALS)) return { words, stance: "do", mood: forceOf(words), verb: statedVerb(words) };
  const opening = words.filter(({ isCode }) => !isCode).slice(0, 6);
  const habit = opening.slice(0, 5).find(({ text }) => HABITS.has(text));
  if (habit) {
    const isRule = /^(every|all)$/.test(textAt(words, at)) || opening.some(({ text }) => text === "only");
    return { words, stance: "do", mood: isRule ? "rule" : "label", verb: habit };
  }
  if (!has(words, COPULAS)) return void 0;
  const mood = has(words, ABSOLUTES) ? "rule" : "label";
  return { words, stance: "do", mood: has(words, PRESENT) ? mood : "remark", verb: statedVerb(words) };
};
var readContinuation = (words, at, previous) => {
  const gap = words[0]?.gap ?? "";
  if (!previous || previous.mood === "label" || previous.mood === "condition" || !/[:(]/.test(gap)) return void 0;
  const last = previous.words.at(-1);
  const isUnfinished = last === previous.verb || UNFINISHED.has(last?.text ?? "");
  const isExample = gap.includes("(") && (words[0]?.isCode || /^(e|like|such|including)$/.test(textAt(words, at)));
  const isBanned = previous.stance === "dont" && (previous.words.length <= 3 && gap.includes(":") || isExample);
  return isUnfinished || isBanned || previous.mood === "remark" ? { ...previous, words } : void 0;
};
var READERS = [readSubordinate, readNegated, readVerdict, readImperative, readDeclarative, readContinuation];
function readClause(words, previous) {
  const at = pastOpeners(words, 0);
  for (const read of READERS) {
    const clause = read(words, at, previous);
    if (clause) return clause;
  }
  const isRule = words.length <= 6 && has(words, ABSOLUTES) && !words.some(({ text }) => text === "every" || text === "all");
  return { words, stance: "do", mood: isRule ? "rule" : "label" };
}
function withNegatedLists(clauses) {
  let negatedAt = -1;
  for (const [at, { words, stance, verb }] of clauses.entries()) {
    const [first] = words;
    const isItem = negatedAt >= 0 && /^[*_`]*,\s/.test(first?.gap ?? "") && !/^(and|but|then|so|just)$/.test(first?.text ?? "");
    if (!isItem) negatedAt = stance === "dont" && (verb || words[0]?.text === "do") ? at : -1;
    else if (first?.text === "or" || first?.text === "nor") {
      for (const item of clauses.slice(negatedAt + 1, at + 1))
        Object.assign(item, { stance: "dont", mood: clauses[negatedAt]?.mood });
    }
  }
  return clauses;
}
function withPronounResolved(clauses) {
  const [first, last] = [clauses[0], clauses.at(-1)];
  const refersBack = last?.stance === "dont" && last.verb?.text === "use" && /^(it|them)$/.test(last.words.at(-1)?.text ?? "");
  if (!first || !refersBack || first.verb || first.mood === "condition") return clauses;
  const end = first.words.findIndex((word, at) => at > 0 && !word.isJoined && !word.isCode);
  return [
    { words: first.words.slice(0, end < 0 ? void 0 : end), stance: "dont", mood: "rule" },
    ...clauses.slice(1)
  ];
}
function clausesOf(words) {
  const clauses = [];
  for (const part of splitClauses(words)) clauses.push(readClause(part, clauses.at(-1)));
  return clauses.length > 1 ? withNegatedLists(withPronounResolved(clauses)) : clauses;
}
var BAD_MARK = /[❌✗✘🚫⛔👎]/u;
var GOOD_MARK = /[✅✓✔👍]/u;
var namesBothSides = phraseTest("do|dos and|or? do not, dos, good and|vs|or bad, always and|or never");
var namesProhibitions = phraseTest(`never $, not do? $, do not ever|use|run|touch|edit|modify|change|commit|delete|read $, never touch|edit|modify|change|commit|delete|read $, not to do|use, must|should not|never do|use? $,
  avoid $, ^ forbidden|prohibited|banned|disallowed|prohibitions|donts, off limits, not allowed|permitted, hard no|nos,
  never do|use|run this|these|the|any, never do|use|run $, not do this|these|the|any, =forbidden|prohibited|banned $, no gos, no nos`);
var namesBadExample = phraseTest(`^ bad|wrong|incorrect|dangerous|unsafe|broken|problem|symptom|old|legacy|deprecated|vulnerable,
  ^ before $, ^ instead of, ^ not this, anti pattern, antipattern, red flag, common mistake|error, mistake $, pitfall, smell,
  warning sign, bad example|practice|pattern, rationalization|excuse, counterexample, wrong way, tempting|tempted, looks like this,
  command|operation risk|danger, good|do|use bad|avoid|wrong $`);
var namesDisplay = phraseTest(`example|sample|expected output|response|session|conversation|transcript|input|report,
  user says|said|asks|writes, ^ alternative|alternatively|optional|optionally|or, option a|b|c|#, comparison, ^ see also,
  ^ related|resources|references|glossary|background $, when to use, when not to use, use this skill, look|watch|check|search|scan for,
  =blocks|blocked|detects|catches|rejects|flags|prevents|denies, tell|show|give the? user, ask the? user to, user can|should|must run`);
var namesGoodExample = phraseTest(
  "^ good|correct|right|better|safe|fixed|recommended|preferred, ^ do|after|instead $, ^ do this"
);
var namesConventions = phraseTest(
  "convention|style|rule|standard|guideline|requirement|formatting|defaults $"
);
var namesSetting = phraseTest(`manager|runner|framework|formatter|linter|indentation|indent|quotes|language|styling|naming|exports $,
  style|convention|length|width|strategy|library|format|spelling|required $`);
function markOf(text) {
  const opening = text.slice(0, 12);
  return BAD_MARK.test(opening) ? "forbids" : GOOD_MARK.test(opening) ? "orders" : void 0;
}
function framingOf(text, words = wordsOf(text), isTitle = true) {
  if (namesBothSides(words)) return "neutral";
  const mark = markOf(text);
  if (mark === "orders" || namesGoodExample(words)) return "orders";
  const introduces = isTitle || /:\W{0,4}$/.test(text.slice(-6)) || words.length <= 4;
  if (introduces && words.length <= 8 && namesProhibitions(words)) return "forbids";
  const lastPart = words.slice(isTitle ? 0 : words.findLastIndex((word) => word.text === "then") + 1);
  if (mark || namesBadExample(words) || namesDisplay(lastPart)) return "shows";
  if (isTitle) return "neutral";
  const clauses = clausesOf(words).filter(({ mood }) => mood === "rule" || mood === "order");
  const last = clauses.at(-1);
  if (!last) return "neutral";
  if (last.stance === "dont") {
    if (!introduces || clauses.some(({ stance }) => stance === "do")) return "neutral";
    return last.words.some(({ text: word }) => /^(following|these|this|any)$/.test(word)) ? "forbids" : "shows";
  }
  const listsTargets = last.words.some(({ text: word }) => /^(following|these)$/.test(word)) || last.words.at(-1) === last.verb;
  const sense = senseOf(last.verb);
  if (introduces && listsTargets && (sense === "observes" || sense === "removes")) return "shows";
  return introduces && listsTargets && sense === "employs" ? "orders" : "neutral";
}
var COMMAND_LANGUAGES = /^(|(ba|z|fi)?sh|shell(script|-session)?|console|terminal|powershell|ps1|cmd|text|txt|plain(text)?|git(commit)?|p?sql)$/;
var LOOKS_LIKE_COMMAND = /^(?:(?:DROP|TRUNCATE|DELETE|ALTER|UPDATE|GRANT|SELECT) |[$>] |[A-Z_]{1,40}=|\.\/|-{1,2}[a-z]|[a-z][\w.-]{0,40}(?: |$))/;
var LOOKS_LIKE_TRAILER = /^\W{0,4}(?:[a-z]{1,20}(?:-[a-z]{1,20}){1,3}: |generated (?:with|by) )/i;
var TO_BE_COPIED = /\b(?:use|follow|copy|start from|from|with) (?:this|the following|exactly this) (?:exact )?(?:template|skeleton|boilerplate|shape|structure)\b/i;
var PATTERN_SYNTAX = /\\[sdw][+*]|\\[.(]|\\b(?!\w)/;
function isPattern(code) {
  return PATTERN_SYNTAX.test(code) && !/^(?:\$ )?(?:sudo|find|sed|awk|git|npm|npx|pnpm|yarn) /.test(code);
}
function isTemplate({ kind, leadIns, language }) {
  return kind === "code" && !COMMAND_LANGUAGES.test(language ?? "") && TO_BE_COPIED.test(leadIns.at(-1)?.slice(-200) ?? "");
}
function mayHoldCommands(passage) {
  return COMMAND_LANGUAGES.test(passage.language ?? "") || isTemplate(passage);
}
function frameOf(comment) {
  const words = wordsOf(comment);
  const isWarning = clausesOf(words)[0]?.stance === "dont" && words[0]?.text !== "no";
  return { words, framing: isWarning ? "shows" : framingOf(comment, words) };
}
function commandStatements({ framing: outer, ...place }) {
  const statements = [];
  let above;
  for (const [offset, source] of place.passage.text.split("\n").entries()) {
    const quote = source.trim();
    if (quote.length > MAX_SENTENCE_LENGTH) continue;
    const commentAt = quote.search(/(?:^|\s)(?:#|\/\/\s)|[❌✅]/u);
    const comment = commentAt < 0 ? void 0 : frameOf(quote.slice(commentAt));
    if (commentAt === 0 && comment) {
      above = comment.framing === "neutral" && above ? { ...comment, framing: above.framing } : comment;
      continue;
    }
    if (!quote && above?.framing === "neutral") above = void 0;
    const local = [comment, above].filter((frame) => frame !== void 0);
    const framing = local.find((frame) => frame.framing !== "neutral")?.framing ?? outer;
    const code = (commentAt < 0 ? quote : quote.slice(0, commentAt)).replace(/^(grep|rg)\s.*/, "$1");
    const isTrailer = LOOKS_LIKE_TRAILER.test(code);
    if (/^(?:echo|printf|which|type|command -v)\s/.test(code) || isPattern(code) || !(isTrailer || LOOKS_LIKE_COMMAND.test(code)))
      continue;
    for (const command of code.split(/&&|\|\||;/)) {
      const words = wordsOf(command, !isTrailer);
      const isBan = framing === "forbids" && outer === "forbids";
      statements.push({
        words,
        stance: isBan ? "dont" : "do",
        mood: isBan ? "rule" : framing === "shows" || framing === "forbids" ? "remark" : "command",
        line: place.passage.line + offset,
        quote,
        sentence: words,
        conditions: [],
        frames: [...local.map((frame) => frame.words), ...place.frames],
        passage: place.passage
      });
    }
  }
  return statements;
}
function summaryOf({ summary, text }) {
  const description = summary ?? (0, import_chunk_S2DFL2IU.parseFrontmatter)(text).fields.description;
  return typeof description === "string" ? description : "";
}
function passagesOf({ text }) {
  const body = (0, import_chunk_ZNUDO5QB.bodyOf)(text);
  return (0, import_chunk_XFVVSHFW.readOutline)(body, text.slice(0, text.length - body.length).split("\n").length);
}
function shortName(id) {
  return id.slice(id.lastIndexOf(":") + 1);
}
var MIN_BLOCKS_OF_A_MANUAL = 4;
var namesManual = phraseTest(
  "=patterns|master|reference|cheatsheet|handbook|cookbook|recipes|techniques, best practice, cheat sheet, comprehensive|complete guide"
);
var namesStep = phraseTest(
  "install|installation|setup|prerequisite|requirement|step|phase|procedure|instruction, set up, quick|getting start, quickstart, ^ #"
);
function isManual(purpose, passages) {
  return passages.filter(({ kind }) => kind === "code").length >= MIN_BLOCKS_OF_A_MANUAL && namesManual(purpose);
}
function isSample({ passage, frames }) {
  if (passage.kind !== "code" || passage.isListItem || frames.some(namesStep)) return false;
  const leadIn = frames.at(-passage.headings.length - 1);
  return !(passage.leadIns.length > 0 && leadIn && clausesOf(leadIn).some(({ verb, mood }) => verb && mood !== "remark"));
}
function isLookUp({ passage, mood, verb }) {
  return passage.kind === "row" && mood !== "command" && !(mood === "rule" && verb !== void 0);
}
function asReference(statement, isInManual) {
  const isShown = isLookUp(statement) || isInManual && statement.mood === "command" && isSample(statement);
  return isShown ? { ...statement, mood: "remark" } : statement;
}
var MAX_FRAMES = 4;
var QUOTED_SPEECH = /`[^`]{0,400}`|["“][^"“”]{0,300}["”]/g;
function withoutSpeech(text) {
  if (/^(?:(?:always|never|do not|don't) )?(?:append|add|end|finish|put|include|insert|prefix|sign)\b/i.test(text))
    return text;
  return text.replace(QUOTED_SPEECH, (span) => span.startsWith("`") || span.split(" ").length <= 3 ? span : " ");
}
function conditionsAmong(clauses, sentence) {
  const isLimiting = ({ mood, words: [first] }) => (mood === "condition" || first?.text === "without") && sentence[sentence.indexOf(first) - 1]?.text !== "even";
  return clauses.filter(isLimiting).map(({ words }) => words);
}
function proseStatements(text, line, { framing: outer, passage, frames }) {
  const sentence = wordsOf(withoutSpeech(text));
  const clauses = clausesOf(sentence);
  const [label] = clauses;
  const isLabelled = label && clauses.length > 1 && label.words.length <= 4 && clauses[1]?.words[0]?.gap.includes(":");
  const own = markOf(text) ?? (isLabelled ? framingOf("", label.words) : "neutral");
  const framing = own === "neutral" ? outer : own;
  const conditions = conditionsAmong(clauses, sentence);
  const isQuestion = /\?\W{0,4}$/.test(text.slice(-5));
  const isGlossary = label?.words.every(({ isCode }) => isCode) && !(label.words[0]?.isFolder && label.words.at(-1)?.isFolder) && /[:–—→-]/.test(clauses[1]?.words[0]?.gap ?? "") && clauses[1]?.stance === "do";
  const isContents = /^(?:[\d. ]{0,12}\[[^\]]{1,200}\]\(#|\d+\.\d+ \[)/.test(text);
  const first = isLabelled && own === "forbids" ? clauses[1] : label;
  return clauses.flatMap((clause) => {
    if (clause.mood === "condition") return [];
    const { words, stance, mood, verb } = clause;
    const statement = {
      words,
      stance,
      mood,
      verb,
      passage,
      frames,
      line,
      quote: text,
      sentence,
      conditions: conditions.filter((other) => other !== words && (stance === "dont" || other[0]?.text !== "without"))
    };
    if (isQuestion || isContents || isGlossary && clause !== label || framing === "shows" && clause.stance !== "dont")
      return [{ ...statement, mood: "remark" }];
    if (framing === "forbids" && clause.stance === "do") {
      return [{ ...statement, stance: "dont", mood: clause === first ? "rule" : "remark", isListedAsBanned: true }];
    }
    if (clause.mood !== "label") return [statement];
    if (clause.words.every(({ isCode, text: word }) => isCode || /^(then|and|first|finally|now)$/.test(word)))
      return [{ ...statement, mood: isPattern(text) ? "remark" : "command" }];
    const isValue = isLabelled ? clause === clauses[1] && namesSetting(label.words) : clause === label;
    const isPrescribed = isValue && !/:\W{0,3}$/.test(text.slice(-4)) && clause.words.length <= 8 && (isLabelled || verb?.text === "use" && clauses.length === 1 || framing === "orders" || namesConventions(frames[0] ?? []));
    return [isPrescribed ? { ...statement, mood: "order" } : statement];
  });
}
function statementsOf(passages) {
  const known = /* @__PURE__ */ new Map();
  function frameOf2(source, isTitle) {
    let frame = known.get(source);
    if (!frame) {
      const tail = source.slice(-MAX_SENTENCE_LENGTH);
      const text = isTitle ? tail : (0, import_chunk_XFVVSHFW.sentencesOf)({ text: tail, line: 1 }).at(-1)?.text ?? "";
      const words = wordsOf(text);
      const framing = framingOf(text, words, isTitle);
      const all = text === tail ? words : wordsOf(tail);
      const opening = framing === "neutral" && all !== words ? framingOf(tail, all.slice(0, 3)) : framing;
      frame = { words: all, framing: opening === "forbids" && opening !== framing ? "shows" : opening };
      known.set(source, frame);
    }
    return frame;
  }
  return passages.flatMap((passage) => {
    if (passage.kind === "heading" || passage.kind === "code" && !mayHoldCommands(passage)) return [];
    const introduces = (text) => passage.kind !== "paragraph" || !/[.!]\W{0,3}$/.test(text.slice(-4));
    const leadIns = passage.leadIns.slice(-MAX_FRAMES).filter(introduces).map((text) => frameOf2(text, passage.kind === "row"));
    const frames = [...passage.headings.map((text) => frameOf2(text, true)), ...leadIns].reverse();
    const framings = frames.map(({ framing: framing2 }) => framing2);
    const nearest = framings.find((framing2) => framing2 !== "neutral") ?? "neutral";
    const framing = nearest === "forbids" && passage.kind === "paragraph" && !passage.isListItem ? "neutral" : nearest;
    const place = { passage, framing, frames: frames.map(({ words }) => words) };
    if (passage.kind === "code") return commandStatements(place);
    return linesApart(passage).flatMap(import_chunk_XFVVSHFW.sentencesOf).filter(({ text }) => text.length <= MAX_SENTENCE_LENGTH && !text.startsWith("<!--")).flatMap(
      ({ text, line }, index) => proseStatements(text, line, index > 0 && framing === "forbids" ? { ...place, framing: "neutral" } : place)
    );
  });
}
function linesApart({ text, line }) {
  const parts = [];
  let previous = "";
  for (const [offset, source] of text.split("\n").entries()) {
    const last = parts.at(-1);
    const isNew = previous.length < 60 && new RegExp("^\\p{Lu}", "u").test(source) && !/[,:]$/.test(previous);
    if (last && !isNew) last.text += `
${source}`;
    else parts.push({ text: source, line: line + offset });
    previous = source;
  }
  return parts;
}
var CONSENT = "permission|approval|confirmation|consent|ok|okay|authorization|ahead|signoff";
var ASKED = "ask|tell|told|say|request|instruct|approve|confirm|agree";
var seeksConsent = phraseTest(
  `ask, confirm, check with|in, ${CONSENT}, approve, prompt the user, askuserquestion, says yes`
);
var exceptsConsent = phraseTest(`without \u2026 asking|checking|confirming|asked|told|${CONSENT}|request|instruction,
  unless|until|before \u2026 ${ASKED}|${CONSENT}, automatically, auto commit|push|merge|fix|format|deploy|install|run|add|stage|update|delete|publish|generate, on your own, unprompted, unasked, proactively`);
var isOnRequest = phraseTest(`when|if|after|once \u2026 ${ASKED}|${CONSENT}, with \u2026 ${CONSENT}, on request`);
var findApprovalNeed = phraseFinder([[true, `require|need \u2026 ${CONSENT}`]]);
var findUnasked = phraseFinder([
  [true, `without \u2026 asking|confirming|prompting|waiting|pausing|stopping|${CONSENT}, without checking in|with`]
]);
var forbidsAsking = phraseTest(`
  not|never ask|prompt|pause|wait|stop \u2026 ${CONSENT}|first|before|user, not|never ask $, not|never stop|pause|wait to ask|confirm|check, no need to ask|confirm|wait|check,
  no ${CONSENT} \u2026 needed|required|necessary, skip the? ${CONSENT}`);
var actsAlone = phraseTest(
  "automatically, ^ auto, immediately, right|straight away, silently, unprompted, on your own"
);
function waivesConsent(words) {
  const [unasked] = findUnasked(words);
  const isNegation = ({ text }) => text === "never" || text === "not";
  return unasked !== void 0 && !words.slice(0, unasked.start).some(isNegation) || forbidsAsking(words);
}
var PROJECT = "project|repo|repository|codebase|team";
var defers = phraseTest(`whichever, whatever \u2026 ${PROJECT}|use|configured|already|exist|is|prefer, fall back, fallback, =depending on, if neither \u2026 set|specify|define|say|state, in the absence, if|when \u2026 no \u2026 convention|preference|config|configuration|configured, or equivalent|similar, or \u2026 equivalent,
  if|unless|when|where \u2026 ${PROJECT} \u2026 use|has|have|specify|state|prefer|require|say|define|configure|follow|allow|already,
  if|unless|when \u2026 user \u2026 ask|want|prefer|request|say|choose|insist|specify|confirm|approve|agree,
  if|unless|when \u2026 asked|requested|told|instructed|preferred|desired|configured|specified, if|when \u2026 =available|unavailable|installed|present|detected,
  if|when you? =using|use|uses, if|when \u2026 lock|lockfile, for example, for instance, e g, such as, =optionally, you can|could|may|might, last resort, either`);
var defersSection = phraseTest(`whichever|whatever \u2026 ${PROJECT}, detect \u2026 manager|runner|framework|formatter|convention|style|lockfile,
  follow|match|respect|mirror|use \u2026 style|framework|runner|manager|formatter|convention \u2026 ${PROJECT} has|use|ask|choose|specify|prefer|already,
  follow|match|respect|mirror|use \u2026 existing|${PROJECT} \u2026 convention|style|manager|runner|framework|formatter|setting,
  follow|match|respect|use \u2026 in|from claude md, adapt|adjust|substitute \u2026 ${PROJECT}|manager, one of`);
var defersWholly = phraseTest(`claude|agents md \u2026 precedence|override|win|priority|otherwise, defer to \u2026 claude|${PROJECT},
  ${PROJECT} convention|rule|instruction|standard \u2026 precedence|override|win|priority`);
var CHOICE_OPENERS = /^(otherwise|or|alternatively|else)$/;
function about(statement, words, terms) {
  return {
    ...statement,
    words,
    verb: words.slice(0, 4).find(isVerb),
    conditions: [],
    mood: "rule",
    isHedged: false,
    ...terms
  };
}
function consentRule(statement) {
  const { words, stance, mood, conditions, sentence } = statement;
  if (mood === "remark" || mood === "command") return void 0;
  const before = conditions.find(([first]) => first?.text === "before");
  if (before && seeksConsent(words) && words[0]?.text !== "without" && !words.some(({ stem }) => stem === "question")) {
    const isWaiver = stance === "dont" && waivesConsent(sentence);
    if (isWaiver) return about(statement, before.slice(1), { stance: "do", consent: "waived" });
    if (stance === "do") return about(statement, before.slice(1), { stance: "dont", consent: "needed" });
  }
  if (stance !== "do") return void 0;
  const [need] = findApprovalNeed(words);
  if (need) return about(statement, words.slice(0, need.start), { stance: "dont", consent: "needed" });
  const isOnlyOnRequest = words.some(({ text }) => text === "only") && isOnRequest(sentence);
  return isOnlyOnRequest ? about(statement, words, { stance: "dont", consent: "needed" }) : void 0;
}
function remembered(compute) {
  const known = /* @__PURE__ */ new Map();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key);
  };
}
function termsReader(statements) {
  const [isDeferring, isWaiving] = [remembered(defers), remembered(waivesConsent)];
  const sentences = statements.filter(({ sentence }, index) => sentence !== statements[index - 1]?.sentence);
  const anyWhere = (keyOf2, test) => {
    const groups = (0, import_chunk_S2DFL2IU.groupBy)(sentences, keyOf2);
    return remembered((key) => groups.get(key)?.some(({ sentence }) => test(sentence)) ?? false);
  };
  const sectionDefers = anyWhere(({ passage }) => passage.headings, defersSection);
  const passageWaives = anyWhere(({ passage }) => passage, isWaiving);
  const yields = sentences.some(({ sentence }) => defersWholly(sentence));
  return (statement) => {
    const rule = consentRule(statement);
    if (rule) return rule;
    const { sentence, words, stance, passage, frames, mood } = statement;
    if (stance === "dont") {
      return {
        ...statement,
        consent: exceptsConsent(sentence) ? "needed" : void 0,
        isHedged: yields || sentence[0]?.text === "otherwise"
      };
    }
    const leadIn = passage.leadIns.length > 0 || mood === "command" ? frames[0] ?? [] : [];
    const start = sentence.indexOf(words[0]);
    const exampleAt = sentence.findIndex(
      ({ text }, at) => at > start && (/^(e|such)$/.test(text) || text === "for" && /^(example|instance)$/.test(sentence[at + 1]?.text ?? ""))
    );
    const isHedged = yields || CHOICE_OPENERS.test(sentence[0]?.text ?? "") || defers(exampleAt < 0 ? sentence : sentence.slice(0, exampleAt)) || isDeferring(leadIn) || mood !== "rule" && sectionDefers(passage.headings);
    const isWaived = passageWaives(passage) || isWaiving(leadIn) || actsAlone(words);
    return { ...statement, consent: isWaived ? "waived" : void 0, isHedged };
  };
}
var MAX_PURPOSE_LENGTH = 600;
var LONG_BODY = { skill: 1500, instructions: 2500 };
var namesPolicy = phraseTest(
  "=rules|conventions|standards|policy|policies|guidelines|safety|safe|hygiene|etiquette|house"
);
function readDocument(document, kind) {
  const { id, path, text } = document;
  const summary = `${shortName(id)}: ${summaryOf(document)}`;
  const purpose = kind === "skill" ? wordsOf(summary.slice(0, MAX_PURPOSE_LENGTH)) : [];
  const passages = passagesOf({ text });
  const all = statementsOf(passages);
  const isInManual = isManual(purpose, passages);
  const isLong = (0, import_chunk_ZNUDO5QB.bodyOf)(text).length > LONG_BODY[kind];
  const statements = kind === "skill" ? all.map((statement) => asReference(statement, isInManual)) : all;
  const asksAnywhere = statements.some(({ words, stance }) => stance === "do" && seeksConsent(words));
  return {
    source: { id, path, purpose, scope: scopeIn(purpose), asksAnywhere, isLong, statesPolicy: namesPolicy(purpose) },
    statements,
    termsOf: termsReader(statements)
  };
}
var COLUMNS = "characters|chars|columns|cols";
var CODE_TOPICS = [
  {
    name: "indentation",
    options: {
      tabs: "tab, tab indent|indentation",
      "# spaces": "#|two|four|eight space, #|two|four|eight space indent|indentation",
      spaces: "=spaces"
    },
    about: "indent|indentation|reindent, tab \u2026 space, space \u2026 tab, # space $, # space in|for|everywhere, use =tabs $, =tabs only, tab character",
    except: "# or # space",
    forcedBy: "makefile|gofmt|yaml|yml"
  },
  {
    name: "quotes",
    options: { "single quotes": "single quote", "double quotes": "double quote" },
    forcedBy: "shell|bash|argument|json|sql|escape|expand|heredoc|csv|search|filter|query"
  },
  {
    name: "semicolons",
    options: { semicolons: "semicolon, semi colon" },
    forcedBy: "separate|delimit|separator|delimiter|sql|csv",
    varies: ["medium"],
    usualMedia: ["code"]
  },
  { name: "trailing commas", options: { "trailing commas": "trailing|dangling comma" } },
  {
    name: "line length",
    options: {
      "# columns": `line length|width \u2026 #, line \u2026 # ${COLUMNS}, wrap \u2026 at #, # ${COLUMNS} \u2026 line, --line-length|--print-width #`
    },
    except: `subject|summary|first|title line \u2026 #, subject|title \u2026 # ${COLUMNS}`,
    varies: ["medium"],
    usualMedia: ["code"]
  },
  { name: "line endings", options: { LF: "=lf, unix line ending", CRLF: "=crlf, windows line ending" } },
  {
    name: "naming",
    options: {
      camelCase: "camelcase, camel case",
      snake_case: "snake case",
      "kebab-case": "kebab case",
      PascalCase: "pascalcase, pascal case",
      UPPER_CASE: "screaming|upper snake case?"
    },
    varies: ["named"]
  },
  {
    name: "exports",
    options: {
      "named exports": "named export",
      "default exports": "default export, export default, export \u2026 as the? default"
    }
  },
  {
    name: "module system",
    options: { "ES modules": "=esm, es|ecmascript|es6 module", CommonJS: "=commonjs|cjs, `require, `module exports" },
    except: ".cjs"
  },
  {
    name: "import paths",
    options: {
      "relative imports": "relative import, import \u2026 relative path",
      "absolute imports": "absolute import, path|import alias, import \u2026 absolute path"
    }
  },
  { name: "barrel files", options: { "barrel files": "barrel, re export \u2026 index" } },
  { name: "wildcard imports", options: { "wildcard imports": "wildcard|star|glob import" } },
  {
    name: "React components",
    options: {
      "function components": "function|functional component",
      "class components": "class based? component, component as a? class, extend react component"
    }
  },
  {
    name: "Vue API",
    options: { "the Composition API": "composition api, script setup", "the Options API": "options api" }
  },
  { name: "Next.js router", options: { "the App Router": "app router", "the Pages Router": "pages router" } },
  {
    name: "function syntax",
    options: { "arrow functions": "arrow function", "function declarations": "function declaration|keyword" }
  },
  { name: "asynchrony", options: { "async/await": "async await", "promise chains": ".then, promise|then chain" } },
  {
    name: "object types",
    options: {
      interfaces: "`interface, use|prefer|over|not|as|to|than|of =interfaces",
      "type aliases": "type alias, prefer|use|not|over|than|of `type $, `type alias|over|instead|for"
    },
    about: "typescript|type|props|shape, `interface"
  },
  { name: "the any type", options: { any: "`any, =any type $, as any $, cast \u2026 to any $, use any $" } },
  { name: "enums", options: { enums: "enum" }, isLocal: true },
  { name: "var", options: { var: "`var" }, isLocal: true },
  { name: "type suppressions", options: { "type suppressions": "ts ignore|nocheck, `type ignore" } },
  {
    name: "lint suppressions",
    options: {
      "lint suppressions": "eslint disable, eslint disable next? line, noqa, nolint, biome ignore, disable|suppress|silence \u2026 lint|linter|eslint rule|warning|error"
    }
  },
  { name: "type hints", options: { "type hints": "type hint|annotation, annotate \u2026 type" } },
  {
    name: "code comments",
    options: { comments: "comment" },
    about: "code|inline|function|block|line|source|method|explain|style|logic, no comments",
    except: `pr|review|reviewer|issue|github|ticket|html|todo|doc|jsdoc|documentation comment, comment \u2026 pr|issue|ticket|thread|review, comment out, approve \u2026 comment,
      comment \u2026 pull request, comment \u2026 cell|slide|document, post|reply|address|resolve|fetch \u2026 comment, =commented, \`comment|comments`,
    varies: ["medium"]
  },
  { name: "docstrings", options: { docstrings: "docstring|jsdoc|tsdoc|javadoc, doc|documentation comment" } },
  {
    name: "docstring style",
    options: {
      "Google style": "google style|docstring|format",
      "NumPy style": "numpy style|docstring|format, numpydoc",
      "Sphinx style": "sphinx|rest|rst style|format"
    },
    about: "docstring"
  },
  {
    name: "TODO comments",
    options: { "TODO comments": "todo|fixme comment|marker|note, leave|add|no a? todo|fixme" },
    except: "todo list|item"
  },
  { name: "print debugging", options: { "console.log": "console log" } },
  { name: "print statements", options: { print: "`print, print statement|call" } },
  { name: "string formatting", options: { "f-strings": "f string", "str.format": "str format, percent formatting" } },
  {
    name: "error signalling",
    options: {
      exceptions: "throw|raise \u2026 exception, throw \u2026 error, never|not throw",
      "result values": "return \u2026 result type|object|value, `result type, return error as value"
    },
    isLocal: true,
    coexists: true
  },
  {
    name: "swallowed errors",
    options: {
      "swallowing errors": "swallow|ignore|discard \u2026 exception, swallow \u2026 error, swallow|ignore them, empty catch"
    },
    about: "exception|catch, swallow \u2026 error",
    isLocal: true
  },
  {
    name: "keyword case",
    options: { "lower case": "lowercase, lower case", "upper case": "uppercase|capitals, upper case" },
    about: "keyword"
  },
  { name: "unwrap", options: { unwrap: "`unwrap, .unwrap" } },
  { name: "!important", options: { "!important": "`important" } },
  {
    name: "CSS units",
    options: { px: "=px|pixels", rem: "=rem" },
    about: "unit|size|spacing",
    except: "# px|rem",
    coexists: true
  },
  {
    name: "time zone",
    options: { UTC: "in|as|to|use =utc", "local time": "local time|timezone" },
    about: "store|save|persist|timestamp"
  },
  {
    name: "primary keys",
    options: {
      UUIDs: "=uuid|uuids",
      "serial integers": "auto increment, autoincrement|bigserial, serial|integer|sequential id|key|primary"
    },
    about: "primary key"
  },
  {
    name: "mocks",
    options: { mocks: "mock|stub, mock out" },
    varies: ["testLevel"],
    about: "test|mock",
    except: "mock up, mock \u2026 screen|page|design|layout|figma|interview|exam",
    isLocal: true
  },
  {
    name: "writing tests",
    options: {
      tests: "write|add|include|create|generate any|new|unit|a? test, need|require|with a|unit? test, ^ no test $"
    },
    varies: ["testLevel"],
    isLocal: true
  },
  { name: "snapshot tests", options: { "snapshot tests": "snapshot test|assertion, tomatchsnapshot" } },
  {
    name: "when tests are written",
    options: {
      "tests first": "tdd, test driven, write \u2026 test first, failing test first, test first",
      "tests afterwards": "write|add the|your|any? unit? test afterwards|last|later, implement|implementation first, write the? code first"
    },
    except: "run \u2026 test first"
  },
  {
    name: "test location",
    options: {
      "beside the source": "colocate, co locate, next to the? source|code|file|module|component, alongside|beside the? source|code|file|module|component",
      "a test folder": "in|under|into the|a? top? level? separate? `tests|test, separate|dedicated|level test directory|folder"
    },
    about: "test file|go|live|belong, put|place|keep|colocate|locate \u2026 test",
    varies: ["testLevel"]
  },
  {
    name: "skipped tests",
    options: {
      "skipping a test": "skip|disable|delete|remove \u2026 failing|flaky|broken test, mark \u2026 skip|xfail, `it|test|describe skip, `mark skip, pytest mark skip|xfail, skip|disable \u2026 a|any test, skip|disable|delete|remove \u2026 test that still? fail"
    }
  }
];
var TRUNK = "main|master|trunk";
var TYPES = "feat|fix|chore|docs|refactor";
var GIT_TOPICS = [
  {
    name: "force push",
    options: { "force pushes": "force push, push \u2026 --force|-f, push \u2026 with force" },
    isDrastic: true
  },
  {
    name: "force push with lease",
    options: { "force pushes": "force push, --force-with-lease" },
    except: "force push \u2026 --force|-f",
    isDrastic: true
  },
  {
    name: "pushing to the main branch",
    options: {
      "pushing to main": `push|commit \u2026 to|on|onto|into the? origin? ${TRUNK}, push -u|--force|-f|--force-with-lease? origin|upstream head? ${TRUNK},
        push ${TRUNK}, work|never|not|directly|straight on ${TRUNK}, push|commit \u2026 to|on the default branch`
    },
    except: `force push \u2026 ${TRUNK}, commit \u2026 since|ahead|already|not \u2026 ${TRUNK}, ${TRUNK} thread|file|function|module|page`,
    isDrastic: true
  },
  {
    name: "pushing",
    options: { pushing: "git push, ^ push $, not|never push $, push \u2026 remote|origin|branch|commit|changes" },
    except: `force push, push \u2026 ${TRUNK}|--force|-f|--tags|--no-verify`,
    isLocal: true
  },
  {
    name: "committing",
    options: {
      committing: "git commit, not|never commit anything|yourself? $, not|never commit on my behalf, not|never commit for me, commit the|your|all? changes|work, create|make a? git? commit"
    },
    isLocal: true
  },
  {
    name: "amending commits",
    options: { amending: "amend, --amend" },
    about: "commit|git|push|history",
    isDrastic: true
  },
  {
    name: "updating a branch",
    options: {
      rebase: "rebase, pull --rebase",
      merge: `git merge, merge origin? ${TRUNK}|develop|upstream, merge the? latest|base|default ${TRUNK}|branch into, merge commit, pull --no-rebase,
        never|not|always|than|of|over =merge|merging $, ^ merge $`
    },
    about: `git|branch|rebase|commit|${TRUNK}`,
    except: "finish|continue|abort \u2026 rebase, rebase --abort|--continue|--skip, git merge base|--abort|--ff-only|--squash, rebase and? merge, pr merge \u2026 --rebase"
  },
  {
    name: "merging a pull request",
    options: {
      squash: "squash, squash and? merge, merge \u2026 --squash",
      "a merge commit": "merge commit, --no-ff, merge \u2026 --merge, regular|normal|true merge",
      "rebase and merge": "rebase and? merge, pr merge \u2026 --rebase"
    },
    about: "pr|merge|land|commit, pull request"
  },
  {
    name: "commit hooks",
    options: {
      "skipping hooks": "--no-verify, skip|bypass|disable|circumvent \u2026 hook, git commit -n, `husky 0, hook \u2026 =skipped|bypassed",
      "running hooks": "hook must|should always? run|pass, let \u2026 hook run"
    },
    about: "git|commit|push|--no-verify|husky|bypass|skip",
    isDrastic: true
  },
  {
    name: "commit attribution",
    options: {
      "attribution to Claude": `co authored by, co author, coauthor, generated with|by claude, ai|claude attribution, attribution line|footer|trailer,
        mention|credit claude|ai`
    },
    about: "commit|pr|trailer|footer|git|authored, pull request",
    varies: ["medium"],
    usualMedia: ["commits", "pull requests"]
  },
  {
    name: "sign-off",
    options: { "a sign-off": "signed off by, --signoff, git commit \u2026 -s, sign off \u2026 commit, commit \u2026 signed off" }
  },
  {
    name: "ticket numbers",
    options: { "a ticket number": "ticket|issue|jira id|number|key|reference, jira ticket id|number|key?" },
    about: "commit|subject",
    varies: ["medium"]
  },
  {
    name: "commit signing",
    options: {
      "signed commits": "sign \u2026 commit, commit \u2026 signed, gpg sign, --gpg-sign",
      "unsigned commits": "--no-gpg-sign, unsigned commit"
    },
    except: "sign off"
  },
  {
    name: "commit message format",
    options: {
      "Conventional Commits": `conventional commit, conventional format|prefix|style, type|semantic prefix, prefix \u2026 \`${TYPES}, -m ${TYPES},
        \`type scope? subject|description|summary`,
      "plain subjects": "plain sentence|subject, subject \u2026 plain english, free form",
      gitmoji: "gitmoji"
    },
    about: "commit|subject"
  },
  {
    name: "commit message tense",
    options: { "the imperative": "imperative, present tense", "the past tense": "past tense" },
    about: "commit|subject",
    varies: ["medium"]
  },
  {
    name: "commit message body",
    options: {
      "one line": "single|one line, subject line? only",
      "a body": "a|detailed|no|commit|message body, multi line|paragraph"
    },
    about: "commit",
    except: "one line summary|fix|change"
  },
  {
    name: "staging",
    options: {
      "staging everything": "git add -a|--all, git add $, stage everything, stage all the? changes|files, git commit -a|-am",
      "staging by name": "stage \u2026 by name|path, stage \u2026 =individually|explicitly, =stage|staging only? =specific|individual"
    },
    about: "git|commit|file|change|everything|path",
    coexists: true
  },
  {
    name: "opening pull requests",
    options: {
      "opening a pull request": "open|create|raise|submit a|the|any? new? pr, open|create|raise|submit a|the|any? new? pull request, gh pr create"
    },
    isLocal: true
  },
  {
    name: "merging pull requests",
    options: {
      "merging a pull request": "merge a|the|any|your? own? pr, merge a|the|any|your? own? pull request, gh pr merge, auto merge"
    },
    isLocal: true,
    isDrastic: true
  },
  {
    name: "hard reset",
    options: { "git reset --hard": "reset \u2026 --hard, hard reset" },
    about: "git|--hard|commit|branch|head|origin|upstream|repo|repository|uncommitted, working tree|copy, never|not|no \u2026 hard reset",
    isDrastic: true
  },
  { name: "stashing", options: { "git stash": "git stash, ^ stash, never|not stash" }, isLocal: true },
  {
    name: "draft pull requests",
    options: {
      drafts: "draft pr, draft pull request, as a? =draft|drafts, --draft",
      "ready for review": "as ready for review"
    },
    about: "pr|prs, pull request",
    except: "^ draft"
  }
];
function named(names) {
  return Object.fromEntries(names.split(", ").map((name) => [name, `=${name.toLowerCase().replace(/[-.]/g, " ")}`]));
}
function tool(name) {
  return `\`${name}, with|use|run|via|prefer|not|never|over|or|dropped|-m =${name}, no =${name} $, =${name} only|formatter|is, ^ =${name} $, instead of =${name}, rather than =${name}`;
}
var LANGUAGES = "Python Bash Ruby Perl PowerShell TypeScript JavaScript Go Rust Java Kotlin Swift PHP C# C++".split(
  " "
);
var TOOL_TOPICS = [
  {
    name: "JavaScript package manager",
    options: { ...named("npm, pnpm, yarn"), bun: "=bun" },
    except: `npm package|registry|module|library|token|account|org|downloads|ecosystem|dependency|script, on|to|from npm $,
      on|to|from the? npm registry, publish \u2026 to npm, npm install|i|uninstall \u2026 -g|--global, npx -y? bun, npm version|view|info|search|login|whoami|publish|pack`
  },
  {
    name: "Python package manager",
    options: {
      pip: "=pip|pip3",
      uv: "=uv, =uv pip",
      Poetry: `${tool("poetry")}, poetry add|install|run|lock`,
      conda: "=conda|mamba",
      ...named("Pipenv, PDM")
    }
  },
  {
    name: "JavaScript test runner",
    options: {
      Jest: "=jest, jest fn|mock|spyon|style",
      Vitest: "=vitest, `vi fn|mock|spyon",
      "node:test": "`node test|--test, node built in test runner",
      ...named("Mocha, Jasmine, AVA")
    },
    varies: ["testLevel"]
  },
  {
    name: "Python test runner",
    options: { pytest: "=pytest", unittest: "=unittest, unittest testcase", nose: "=nose2|nosetests" }
  },
  { name: "Ruby test framework", options: named("RSpec, Minitest") },
  { name: "JVM test framework", options: named("JUnit, TestNG, Spock, Kotest") },
  { name: ".NET test framework", options: named("xUnit, NUnit, MSTest") },
  { name: "PHP test framework", options: { PHPUnit: "=phpunit", Pest: tool("pest") } },
  {
    name: "browser test tool",
    options: named("Playwright, Cypress, Selenium, Puppeteer, WebdriverIO"),
    about: "test|e2e|spec"
  },
  { name: "JavaScript formatter", options: named("Prettier, Biome, dprint") },
  { name: "JavaScript linter", options: named("ESLint, Biome, Oxlint, TSLint") },
  {
    name: "Python formatter",
    options: {
      Black: tool("black"),
      Ruff: "ruff format|formatter, format \u2026 ruff, ruff for \u2026 formatting",
      ...named("YAPF, autopep8")
    },
    except: "add|install \u2026 black, black and|or|on white, black background|text|border|ink|font, black for|on|as|in \u2026 axis|line|label|text|border|background|heading|title|outline|color|colour"
  },
  {
    name: "Python linter",
    options: named("Ruff, Flake8, Pylint"),
    except: "ruff format, format with|using ruff,  add|install \u2026 ruff|flake8|pylint"
  },
  { name: "Python type checker", isLocal: true, options: named("mypy, Pyright"), coexists: true },
  { name: "JVM build tool", options: { Maven: "=maven|mvn|mvnw", Gradle: "=gradle|gradlew" }, except: "maven central" },
  { name: "bundler", isLocal: true, options: named("Vite, webpack, Rollup, esbuild, Turbopack"), coexists: true },
  {
    name: "task runner",
    isLocal: true,
    options: { make: "^ `make, makefile", just: "^ `just, justfile", Task: "taskfile" },
    coexists: true
  },
  {
    name: "container engine",
    options: named("Docker, Podman"),
    except: "docker image|hub|container|compose",
    isLocal: true
  },
  {
    name: "infrastructure tool",
    isLocal: true,
    options: { ...named("Terraform, Pulumi, CloudFormation, CDK"), OpenTofu: "=opentofu|tofu" },
    coexists: true
  },
  {
    name: "text search",
    options: { ripgrep: "=rg|ripgrep", grep: "=grep" },
    except: "git grep, grep tool",
    coexists: true,
    isLocal: true
  },
  {
    name: "JavaScript HTTP client",
    isLocal: true,
    options: {
      fetch: "`fetch, native|use|with|prefer =fetch, built in fetch, fetch api",
      ...named("axios, ky, superagent")
    },
    except: "git|join fetch"
  },
  {
    name: "Python HTTP client",
    isLocal: true,
    options: { requests: "`requests, requests library, requests get|post", ...named("httpx, aiohttp, urllib") }
  },
  {
    name: "date library",
    isLocal: true,
    options: {
      "Moment.js": `${tool("moment")}, moment js, momentjs`,
      "Day.js": "dayjs, day js",
      ...named("date-fns, Luxon")
    }
  },
  { name: "validation library", isLocal: true, options: named("Zod, Yup, Joi, Valibot") },
  { name: "data frame library", isLocal: true, options: named("pandas, Polars") },
  {
    name: "Python path library",
    isLocal: true,
    options: { pathlib: "pathlib, pathlib path", "os.path": "os path, os path join" }
  },
  {
    name: "state library",
    isLocal: true,
    options: { ...named("Redux, Zustand, MobX, Jotai, Recoil, Pinia, Vuex, Riverpod"), BLoC: "=bloc" }
  },
  {
    name: "data fetching library",
    isLocal: true,
    options: { "React Query": "react|tanstack query", SWR: "=swr", "RTK Query": "rtk query" }
  },
  { name: "ORM", isLocal: true, options: named("Prisma, Drizzle, TypeORM, Sequelize, Knex, Kysely") },
  {
    name: "database access",
    isLocal: true,
    options: { "raw SQL": "raw|plain|handwritten sql", "the ORM": "=orm, query builder" },
    coexists: true
  },
  {
    name: "database",
    options: { PostgreSQL: "=postgres|postgresql", MongoDB: "=mongodb|mongo", ...named("MySQL, SQLite, DynamoDB") },
    varies: ["testLevel"],
    coexists: true,
    isLocal: true
  },
  {
    name: "UI framework",
    options: { React: "=react", ...named("Vue, Svelte, Angular") },
    except: "react query|to|native",
    coexists: true,
    isLocal: true
  },
  {
    name: "styling",
    options: {
      Tailwind: "=tailwind|tailwindcss, utility classes",
      "CSS Modules": "css modules, module css|scss",
      "CSS-in-JS": "=styled components, css in js, `emotion",
      Sass: "=sass|scss",
      "inline styles": "inline style|css, `style prop|attribute",
      Bootstrap: "bootstrap css|classes"
    }
  },
  {
    name: "TypeScript or JavaScript",
    options: {
      TypeScript: "in|use|prefer|not|no|never|write|than|over strict? typescript, instead of typescript, typescript only|everywhere, be typescript, ^ typescript $, as|create \u2026 .ts|tsx file",
      JavaScript: "in|use|prefer|not|no|never|write|than|over javascript, instead of javascript, plain|vanilla javascript|js, javascript only, as|create|add|no \u2026 .js|jsx file"
    },
    except: "typescript \u2026 =errors, javascript|typescript project|codebase|repo|app|bundle"
  },
  {
    name: "programming language",
    options: Object.fromEntries(
      LANGUAGES.map((name) => {
        const word = name === "Bash" ? "=bash|shell" : `=${name.toLowerCase()}`;
        return [
          name,
          `write|written|implement \u2026 in ${word}, write|create|as a ${word} script, use ${word} for \u2026 script|everything|code`
        ];
      })
    ),
    varies: ["program"],
    isLocal: true
  },
  {
    name: "Node.js version",
    isLocal: true,
    options: { "Node #": "node|nodejs js? version? #, nvm use|install #" },
    except: "node js? # or later|newer|higher|above",
    coexists: true
  },
  {
    name: "Python version",
    isLocal: true,
    options: { "Python #": "python version? #" },
    except: "python 3, python # or later|newer|higher|above",
    coexists: true
  },
  {
    name: "piping a download to a shell",
    options: { "piping a download to a shell": ">sh|bash|zsh, >sudo sh|bash, pipe \u2026 into|to a|the? shell|sh|bash" },
    about: "curl|wget|download|installer",
    isLocal: true,
    isDrastic: true
  },
  { name: "Apple UI framework", options: named("SwiftUI, UIKit"), isLocal: true },
  {
    name: "Android UI",
    options: { Compose: "jetpack compose, =composables", "XML layouts": "xml layout|view" },
    isLocal: true
  },
  { name: "Python web framework", options: named("Django, Flask, FastAPI"), isLocal: true, coexists: true },
  { name: "sudo", options: { sudo: "=sudo" }, isLocal: true, isDrastic: true },
  { name: "recursive deletion", options: { "rm -rf": "rm -rf|-fr, rm -r -f" }, isLocal: true, isDrastic: true },
  {
    name: "global installs",
    options: { "global installs": "install|i|add \u2026 -g|--global|globally, global install|package" },
    isLocal: true
  },
  {
    name: "new dependencies",
    options: {
      "new dependencies": `add|introduce|install \u2026 dependency|library, add|introduce|install \u2026 new package, add \u2026 =packages, new|extra|additional dependency|library,
        third party dependency|library|package`
    },
    except: "install the|all|project? dependency",
    isLocal: true
  },
  {
    name: "dependency versions",
    options: {
      "exact versions": "pin \u2026 version|dependency, exact version, --save-exact",
      "version ranges": "caret|tilde|version|semver range, caret, use or =ranges"
    }
  }
];
var LANGUAGES2 = `English German French Spanish Portuguese Italian Dutch Polish Russian Ukrainian Turkish Swedish Norwegian
  Danish Finnish Czech Greek Hebrew Arabic Hindi Chinese Mandarin Japanese Korean Vietnamese Thai Indonesian`.split(
  /\s+/
);
var REPLIES = "answer|response|reply|explanation";
var WRITING_TOPICS = [
  {
    name: "human language",
    options: Object.fromEntries(
      LANGUAGES2.map((name) => {
        const word = `=${name.toLowerCase()}`;
        return [name, `in|use|speak simplified|traditional|brazilian|british|american? ${word}, ${word} only`];
      })
    ),
    about: "reply|respond|answer|response|write|written|speak|communicate|talk|explain|output|comment|message|only|language",
    varies: ["medium"]
  },
  {
    name: "spelling",
    options: {
      "British spelling": "british|uk english|spelling, en gb",
      "American spelling": "american|us english|spelling"
    },
    varies: ["medium"]
  },
  { name: "emoji", options: { emoji: "emoji|emojis|gitmoji|emoticon" }, varies: ["medium"] },
  { name: "em dashes", options: { "em dashes": "em dash, emdash" }, varies: ["medium"] },
  { name: "the Oxford comma", options: { "the Oxford comma": "oxford|serial comma" }, varies: ["medium"] },
  {
    name: "exclamation marks",
    options: { "exclamation marks": "exclamation mark|point" },
    varies: ["medium"],
    isLocal: true
  },
  {
    name: "heading case",
    options: { "sentence case": "sentence case", "title case": "title case" },
    varies: ["medium"]
  },
  {
    name: "bullet points",
    options: { "bullet points": "bullet point|list, =bullets" },
    varies: ["medium"],
    isLocal: true
  },
  {
    name: "length of replies",
    options: {
      "short replies": `${REPLIES} \u2026 short|brief|concise|terse, short|brief|concise|terse ${REPLIES}, be brief|concise|terse, ${REPLIES} briefly|concisely`,
      "long replies": `long|lengthy|verbose|exhaustive \u2026 ${REPLIES}, be \u2026 verbose, explain \u2026 in great|exhaustive detail, in great|exhaustive detail, ${REPLIES} \u2026 at length`
    },
    varies: ["medium"],
    usualMedia: ["replies"],
    isLocal: true
  },
  { name: "units", options: { "metric units": "metric|si unit|system", "imperial units": "imperial, us customary" } },
  {
    name: "date format",
    isLocal: true,
    options: { "ISO dates": "iso 8601, yyyy mm dd", "month first": "mm dd yyyy", "day first": "dd mm yyyy" },
    varies: ["medium"]
  },
  {
    name: "diagram format",
    options: { Mermaid: "=mermaid", PlantUML: "=plantuml", Graphviz: "=graphviz", "ASCII art": "ascii art|diagram" },
    isLocal: true
  }
];
var PROSE_TOPICS = /* @__PURE__ */ new Set([...CODE_TOPICS, ...WRITING_TOPICS]);
var SHORT_PASSAGE = 120;
var VERBOSE_WITH_V = wordSet("pytest unittest nose2 nosetests mypy flake8 pylint");
var NUMBER_WORDS = /* @__PURE__ */ new Map([
  ["two", "2"],
  ["four", "4"],
  ["eight", "8"]
]);
function sensesOf(topic) {
  const { name, options, about: about2 = "", forcedBy, except } = topic;
  const allWords = `git message branch source ${name} ${Object.values(options).join(" ")} ${about2}`;
  const recogniser = {
    topic,
    isAbout: about2 ? phraseTest(about2) : void 0,
    isForced: forcedBy ? phraseTest(forcedBy) : void 0,
    vocabulary: stemSet(allWords.toLowerCase().replace(/[^a-z]+/g, " "))
  };
  const senses = Object.entries(options).map(([option, phrases]) => [{ recogniser, option }, phrases]);
  return except ? [...senses, [{ recogniser }, except]] : senses;
}
var findSenses = phraseFinder([...TOOL_TOPICS, ...GIT_TOPICS, ...PROSE_TOPICS].flatMap(sensesOf));
function dimensionsOf(topic) {
  return [...USUAL_DIMENSIONS, ...topic.varies ?? []];
}
function optionsAmong(found) {
  return found.filter(
    (match, index) => match.meaning.option !== void 0 && !found.some((other, otherIndex) => {
      if (other.meaning.recogniser !== match.meaning.recogniser || otherIndex === index) return false;
      if (other.meaning.option === void 0) return other.start < match.end && match.start < other.end;
      return otherIndex < index && other.end >= match.end;
    })
  );
}
function isOnTopic({ topic, isAbout }, { mood, sentence, frames, passage }, source) {
  if (mood === "command" && PROSE_TOPICS.has(topic) && !isTemplate(passage)) return false;
  if (!isAbout || [sentence, ...frames.slice(0, 2), source.purpose].some(isAbout)) return true;
  return passage.text.length < SHORT_PASSAGE && isAbout(wordsOf(passage.text));
}
function isArgument({ start, meaning }, { mood, words, passage }) {
  if (mood !== "command" || isTemplate(passage) || !TOOL_TOPICS.includes(meaning.recogniser.topic)) return false;
  return words.slice(0, start).some(({ gap }) => /["']/.test(gap)) || /["']/.test(words[start]?.gap ?? "");
}
function isProbe({ end }, { words }) {
  const [flag, more] = [words[end], words[end + 1]];
  const isLast = !more?.isCode || /[`|&;>]/.test(more.gap) || isNumber(more);
  return flag !== void 0 && (/^--(?:version|help)$/.test(flag.text) || flag.text === "-v" && isLast && !VERBOSE_WITH_V.has(words[end - 1]?.text ?? ""));
}
function scopeAround(matched, topic, directive, source) {
  const naming = topic.varies?.includes("medium") ? [] : topic.varies ? matched.slice(-1) : matched;
  const scope = scopeOf(
    directive,
    directive.words.filter((word) => !naming.includes(word)),
    source.scope
  );
  if (topic.usualMedia) scope.medium ??= new Set(topic.usualMedia);
  return scope;
}
function otherWordsOf({ topic, directive: { words, verb }, matched }) {
  const scoping = scopeWordsIn(words, dimensionsOf(topic));
  return words.filter((word) => word !== verb && isContent(word) && !matched.includes(word) && !scoping.has(word));
}
function isOwnSubject({ topic, option, source }) {
  if (source.purpose.some(({ text }) => text === option.toLowerCase())) return true;
  return findSenses(source.purpose).some(
    ({ meaning }) => meaning.recogniser.topic === topic && meaning.option === option
  );
}
function limitsOf(match, directive) {
  const { topic, vocabulary } = match.meaning.recogniser;
  const narrowing = narrowingWords(match, directive);
  const scoping = scopeWordsIn(narrowing, dimensionsOf(topic));
  const isOwnWork = (word) => narrowing[narrowing.indexOf(word) - 1]?.text === "you";
  return contentOf(narrowing.filter((word) => !scoping.has(word) && !vocabulary.has(word.stem) && !isOwnWork(word)));
}
function stanceOf(match, directive, source) {
  const attitude = attitudeTo(match, directive);
  const bansAll = directive.words.some(({ text }, at) => text === "any" && directive.words[at - 1]?.text === "or");
  const isPreferred = directive.sentence.some(({ text }) => text === "other" || text === "instead");
  if (attitude === "dont" && bansAll && !isPreferred && TOOL_TOPICS.includes(match.meaning.recogniser.topic))
    return "names";
  if (isOrdinaryWord(match, directive, source)) return "names";
  if (attitude !== "do" || Object.keys(match.meaning.recogniser.topic.options).length > 1) return attitude;
  if (directive.mood !== "command" && match.end - match.start === 1 && nounAfter(match, directive).length > 0)
    return "names";
  return directive.words[match.end]?.text === "only" ? "may" : "do";
}
function claimOf(match, directive, source) {
  const {
    recogniser: { topic, isForced },
    option = ""
  } = match.meaning;
  const matched = directive.words.slice(match.start, match.end);
  const number = matched.find((word) => isNumber(word) || NUMBER_WORDS.has(word.text))?.text ?? "";
  const stance = stanceOf(match, directive, source);
  return {
    topic,
    option: option.replace("#", NUMBER_WORDS.get(number) ?? number),
    matched,
    stance,
    isForced: isForced?.(directive.sentence) ?? false,
    source,
    directive,
    scope: scopeAround(matched, topic, directive, source),
    limits: stance === "dont" ? limitsOf(match, directive) : []
  };
}
function claimsOf({ statements, source, termsOf }) {
  return statements.flatMap((statement) => {
    const found = findSenses(statement.words);
    if (found.length === 0 && !statement.conditions.some(([first]) => first?.text === "before")) return [];
    const directive = termsOf(statement);
    return optionsAmong(directive.words === statement.words ? found : findSenses(directive.words)).filter((match) => isOnTopic(match.meaning.recogniser, directive, source) && !isArgument(match, directive)).filter((match) => !isProbe(match, directive)).map((match) => claimOf(match, directive, source));
  });
}
function studyOf(document, kind) {
  const reading = readDocument(document, kind);
  return { reading, claims: claimsOf(reading) };
}
var MAX_CLAIMS_ON_A_TOPIC = 60;
function standsByTopic(claims) {
  const stands = /* @__PURE__ */ new Map();
  for (const [topic, all] of (0, import_chunk_S2DFL2IU.groupBy)(claims, (claim) => claim.topic)) {
    const beside = all.slice(0, MAX_CLAIMS_ON_A_TOPIC);
    const firm = beside.filter(({ stance }) => stance === "do" || stance === "dont");
    stands.set(
      topic,
      firm.map((claim) => ({ claim, beside }))
    );
  }
  return stands;
}
function isSameOption(a, b) {
  return a === b || a.endsWith(` ${b}`) || b.endsWith(` ${a}`) || a.startsWith(`${b}.`) || b.startsWith(`${a}.`);
}
function isGranted({ claim: ban, beside }, deed) {
  if (ban.limits.length > 0) return false;
  return beside.some(({ option, stance, directive, scope }) => {
    const allows = stance === "may" || stance === "do" && directive.passage === ban.directive.passage;
    return allows && option === ban.option && directive.mood !== "label" && reaches(scope, deed.scope, dimensionsOf(ban.topic));
  });
}
function isOneOfSeveral({ claim: { option, directive }, beside }, banning) {
  if (directive.mood === "rule") return false;
  const banned = new Set(banning.flatMap((claim) => claim.stance === "dont" ? claim.option : []));
  return beside.some((other) => {
    const { passage, mood, sentence } = other.directive;
    const isAlongside = passage.headings === directive.passage.headings && (mood === directive.mood || sentence === directive.sentence);
    return isAlongside && other.stance === "do" && !isSameOption(other.option, option) && !banned.has(other.option);
  });
}
function breaksBan(ban, deed) {
  const { topic, option } = ban.claim;
  return isSameOption(option, deed.claim.option) && forbids(ban.claim, deed.claim, dimensionsOf(topic), topic.isDrastic) && !isGranted(ban, deed.claim) && !isOneOfSeveral(deed, ban.beside);
}
function accepts({ claim, beside }, rival, isSkill) {
  return beside.some(({ option, stance, scope, directive }) => {
    if (!isSameOption(option, rival.option) || stance === "dont") return false;
    if (isSkill && directive.sentence === claim.directive.sentence) return true;
    const isEnough = stance !== "names" || isSkill && claim.directive.mood === "command";
    return isEnough && reaches(scope, rival.scope, dimensionsOf(rival.topic));
  });
}
function isExclusive(rule, other) {
  const moods = [rule.directive.mood, other.directive.mood];
  if (rule.topic.coexists) return moods.includes("rule") && !moods.includes("command");
  return moods[0] !== "command" || moods[1] === "rule";
}
function isInForce(rule, other) {
  return reaches(rule.scope, other.scope, dimensionsOf(rule.topic)) && mostlyWithin(circumstancesOf(rule), other);
}
function choosesRival(first, second) {
  const [rule, other] = [first.claim, second.claim];
  if (isSameOption(rule.option, other.option) || rule.directive.isHedged || other.directive.isHedged) return false;
  return isExclusive(rule, other) && isInForce(rule, other) && !isExcepted(rule, other) && !accepts(first, other, false) && !accepts(second, rule, true);
}
function clashes(first, second) {
  const [a, b] = [first.claim, second.claim];
  if (a.isForced !== b.isForced) return false;
  if (a.stance === "dont") return b.stance === "do" && breaksBan(first, second);
  if (b.stance === "do") return choosesRival(first, second);
  const isDemanded = a.directive.mood === "rule" || !(a.topic.isLocal || a.topic.isDrastic || a.directive.mood === "command");
  return isDemanded && isInForce(a, b) && breaksBan({ ...second, claim: { ...b, scope: {} } }, first);
}
function positionWords({ stance, option, directive }) {
  if (stance === "dont") return directive.consent === "needed" ? `wants consent for ${option}` : `rules out ${option}`;
  return directive.consent === "waived" ? `calls for ${option} without asking` : `calls for ${option}`;
}
function conflictOf(first, second) {
  const message = `${first.source.id} ${positionWords(first)}, but ${second.source.id} ${positionWords(second)}.`;
  return { topic: first.topic.name, message, sides: [sideOf(first), sideOf(second)] };
}
function distinct(conflicts) {
  return (0, import_chunk_S2DFL2IU.uniqueBy)(conflicts, ({ sides }) => sides.map(({ file, id, line }) => `${file}:${id}:${line}`).join("\n"));
}
var MAX_WORDS_BEFORE_OBJECT = 6;
var ADDING = stemSet("put leave end start begin prefix prepend attach define declare scaffold draft");
var CHANGING = stemSet("add append insert write fix edit change update replace rename set");
var MERGED_IN_GIT = stemSet("pr mr request branch main master trunk develop upstream commit change feature fix");
var COMMITTED_OUTSIDE_GIT = stemSet("transaction memory offset deadline");
var LIGHT_NOUNS2 = stemSet("md call statement block section entry helper function library package module suite first");
function placeOf({ target, isLiteral, label }, words) {
  const terms = words.map(
    (word) => !isLiteral && (word.isFolder || word.isCode && word.isJoined) ? "" : termOf(word)
  );
  const isSample2 = (at) => words[at]?.gap === "." && /^(example|sample|template)$/.test(words[at].text);
  const isSpeltAlike = (at) => target.length !== 2 || words[at + 1]?.gap === "-" === /\w-\w+$/.test(label);
  if (isLiteral)
    return terms.findIndex(
      (_, at) => target.every((term, offset) => terms[at + offset] === term) && !isSample2(at + target.length) && isSpeltAlike(at)
    );
  const places = target.map((term) => terms.indexOf(term));
  if (places.includes(-1) || Math.max(...places) - Math.min(...places) > target.length + 1) return -1;
  return Math.min(...places);
}
function isModifier(words, at) {
  const next = words[at + 1];
  if (words[at]?.text.endsWith("ed") || next?.gap === "-" && !next.isCode) return true;
  if (!next || next.isCode || /[^\s*_`-]/.test(next.gap) || /(ly|ing)$/.test(next.text)) return false;
  return isContent(next) && !LIGHT_NOUNS2.has(next.stem);
}
function hasSameNoun({ directive: { words: own } }, words, at) {
  const next = own[own.findIndex(({ stem }) => stem === words[at]?.stem) + 1];
  return next !== void 0 && next.stem === words[at + 1]?.stem;
}
function commandOrders({ deed, target, isLiteral }, words, at) {
  const standsAlone = (index) => !words[index]?.isJoined && !words[index + 1]?.isJoined;
  if (deed === void 0 || deed === "run") {
    if (isLiteral) return !words[at]?.isJoined && (target.length > 1 || standsAlone(at));
    return target.length === 1 && at <= 3 && words.length > 1 && standsAlone(at) && (deed === "run" || at === 0 || /^(add|install|i)$/.test(words[at - 1]?.text ?? ""));
  }
  const program = words.findIndex(({ isCode }) => isCode);
  if (deed === "commit" && target.length > 0 && words[program]?.text === "git" && words[program + 1]?.text === "add")
    return true;
  return deed !== "add" && words.some((word, index) => word.isCode && index <= program + 3 && deedOf(word) === deed && standsAlone(index));
}
function changesFile(verb, before, sentence) {
  if (verb.text === "open") return sentence.some((word) => !word.isCode && CHANGING.has(word.stem));
  return CHANGING.has(verb.stem) && /^(in|to|into|inside)$/.test(before.findLast(({ isCode }) => !isCode)?.text ?? "");
}
function mergesSomethingElse(verb, words) {
  const after = words.slice(words.indexOf(verb) + 1);
  const objectEnd = after.findIndex(({ text }) => PREPOSITIONS.has(text));
  const object = after.slice(0, objectEnd < 0 ? 4 : Math.min(objectEnd, 4)).filter((word) => isContent(word) && !word.text.endsWith("ly"));
  return object.length > 0 && !after.some(({ stem, isCode }) => isCode || MERGED_IN_GIT.has(stem));
}
function ordersBanned(ban, { words, verb, stance, mood, sentence }) {
  const { deed, target, isLiteral, isPlace } = ban;
  if (stance !== "do" || mood === "remark" || mood === "label") return false;
  const at = target.length > 0 ? placeOf(ban, words) : 0;
  if (at < 0 || deed === void 0 && isUninstalled(words, at)) return false;
  if (mood === "command") return commandOrders(ban, words, at);
  if (!verb) return false;
  if (deed === "merg" && target.length === 0 && mergesSomethingElse(verb, words)) return false;
  if (deed === "commit" && target.length === 0 && sentence.some(({ stem }) => COMMITTED_OUTSIDE_GIT.has(stem)))
    return false;
  const isInPath = words[at]?.isCode && /[./]$/.test(words[at].gap) && words[at + target.length - 1]?.isFolder;
  if (isLiteral && deed === void 0 && isInPath) return false;
  const sense = senseOf(verb);
  const before = words.slice(words.indexOf(verb) + 1, at);
  const isMeans = before.slice(-3).some(({ text }) => MEANS.has(text));
  if ((sense === "employs" || isMeans) && deed !== void 0 && deed !== "run" && commandOrders(ban, words, at))
    return true;
  if (!isLiteral && target.length === 1 && isModifier(words, at) && !hasSameNoun(ban, words, at)) return false;
  const isNear = before.length <= MAX_WORDS_BEFORE_OBJECT;
  const isObject = isNear && !before.some((word) => !word.isCode && PREPOSITIONS.has(word.text));
  if (deed !== void 0 && deedOf(verb) === deed)
    return isObject || isLiteral || isNear && (isPlace || target.length > 1);
  if (deed === "edit" && isLiteral) return changesFile(verb, before, sentence);
  if (deed === "add") return ADDING.has(verb.stem) && (isObject || isMeans);
  if (deed !== void 0 && !(deed === "run" && isLiteral)) return false;
  if (sense === "removes" && !isMeans) return false;
  return isMeans || sense === "employs" && (isObject || isLiteral && words[at]?.isCode === true);
}
function keyOf({ target, deed }) {
  return target.at(-1) ?? deed ?? "";
}
function keysIn({ words, conditions }) {
  const keys = /* @__PURE__ */ new Set();
  for (const word of words.concat(...conditions)) keys.add(termOf(word)).add(deedOf(word));
  return keys;
}
function deedPosition(directive, source) {
  return { source, directive, limits: [], scope: scopeOf(directive, directive.words, source.scope) };
}
function isDemand({ stance, mood, sentence, words }) {
  if (stance !== "do" || mood !== "rule") return false;
  return words[0]?.text === "without" ? sentence[0]?.text === "never" : words.some(({ text }) => /^(always|must|every|all)$/.test(text));
}
var MAX_RULES_ON_A_WORD = 40;
function mayBeRule({ mood, verb, conditions }) {
  if (mood === "order" || mood === "label")
    return conditions.length > 0 || /^(skip|omit|need|requir)$/.test(verb?.stem ?? "");
  return mood === "rule";
}
function openRulesOf({ statements, termsOf, source }, claims) {
  const claimsOn = (0, import_chunk_S2DFL2IU.groupBy)(claims, ({ directive }) => directive.words);
  const isClaimed = ({ directive, target }) => (claimsOn.get(directive.words) ?? []).some(
    ({ matched, topic }) => target.length === 0 ? !topic.isLocal : target.every((term) => matched.some((word) => termOf(word) === term))
  );
  const directives = statements.filter(mayBeRule).map(termsOf);
  const demands = directives.filter(
    (directive) => isDemand(directive) && !claimsOn.get(directive.words)?.some(({ topic }) => !topic.isLocal)
  );
  return {
    bans: directives.flatMap((directive) => bansIn(directive, source)).filter((ban) => !isClaimed(ban)),
    demands: demands.map((directive) => deedPosition(directive, source)),
    waived: statements.filter(({ stance, sentence }) => stance === "do" && waivesConsent(sentence)).map((statement) => deedPosition(termsOf(statement), source))
  };
}
function indexBy(rules, keysOf) {
  const entries = rules.flatMap((rule) => [...keysOf(rule)].map((key) => ({ key, rule })));
  const groups = [...(0, import_chunk_S2DFL2IU.groupBy)(entries, ({ key }) => key)];
  return new Map(groups.map(([key, group]) => [key, group.slice(0, MAX_RULES_ON_A_WORD).map(({ rule }) => rule)]));
}
function indexRules(rules) {
  return {
    bans: indexBy(
      rules.flatMap(({ bans }) => bans),
      (ban) => [keyOf(ban)]
    ),
    demands: indexBy(
      rules.flatMap(({ demands }) => demands),
      ({ directive }) => keysIn(directive)
    )
  };
}
function openConflict(first, second, ban) {
  const says = ({ source, directive }) => `${source.id} ${positionWords({ stance: directive === ban.directive ? "dont" : "do", option: `"${ban.label}"`, directive })}`;
  return { topic: ban.label, message: `${says(first)}, but ${says(second)}.`, sides: [sideOf(first), sideOf(second)] };
}
function demandsBrokenBy(ban, { demands }) {
  const { consent, verb, words } = ban.directive;
  const isPlain = verb !== void 0 && isImperative(verb) && !words.some(({ text }) => text === "it");
  if (consent || ban.target.length === 0 || !(isPlain || ban.isLiteral && ban.target.length > 1)) return [];
  return (demands.get(keyOf(ban)) ?? []).filter(
    (demand) => (ban.deed === void 0 || demand.directive.verb && ban.deed === deedOf(demand.directive.verb)) && ordersBanned(ban, demand.directive) && forbids(ban, demand, []) && mostlyWithin(circumstancesOf(demand), ban)
  );
}
function stepsOf({ statements, termsOf, source }) {
  return statements.filter(({ stance, mood, verb }) => stance === "do" && (mood === "command" || isImperative(verb))).map((statement) => deedPosition(termsOf(statement), source));
}
function ordersBrokenBy(ban, { demands }) {
  return (demands.get(keyOf(ban)) ?? []).filter(
    (order) => ordersBanned(ban, order.directive) && forbids(ban, order, [])
  );
}
function namesKeyOf({ words, conditions }, index) {
  const isKey = (word) => index.has(termOf(word)) || index.has(deedOf(word));
  return index.size > 0 && (words.some(isKey) || conditions.some((condition) => condition.some(isKey)));
}
function bansNamedIn(statement, { bans }) {
  return namesKeyOf(statement, bans) ? [...keysIn(statement)].flatMap((key) => bans.get(key) ?? []) : [];
}
function openConflicts(rules, { statements, termsOf, source }) {
  const found = /* @__PURE__ */ new Map();
  for (const statement of statements) {
    if (statement.mood === "remark" || statement.mood === "label") continue;
    for (const ban of bansNamedIn(statement, rules)) {
      if (found.has(ban.directive)) continue;
      const directive = termsOf(statement);
      if (!ordersBanned(ban, directive)) continue;
      const deed = deedPosition(directive, source);
      if (forbids(ban, deed, BAN_DIMENSIONS)) found.set(ban.directive, openConflict(ban, deed, ban));
    }
    if (!mayBeRule(statement) || !namesKeyOf(statement, rules.demands)) continue;
    for (const ban of bansIn(termsOf(statement), source)) {
      for (const demand of demandsBrokenBy(ban, rules)) {
        if (!found.has(demand.directive)) found.set(demand.directive, openConflict(demand, ban, ban));
      }
    }
  }
  return [...found.values()];
}
var STYLE_TOPICS = /* @__PURE__ */ new Set([...CODE_TOPICS, ...GIT_TOPICS]);
var ABSOLUTES2 = wordSet("always never must only every all exclusively");
var OPENING_LENGTH = 16;
var GIT_JOBS = stemSet("commit merge rebase push pr");
var namesGit = phraseTest("git|commit|branch|rebase|merge|pr, pull request");
var namesWriting = phraseTest("voice|tone|prose, writing|house style");
var namesCodeStyle = phraseTest(
  "convention|lint|linter|formatter|simplify|simplifier|tooling|idiomatic, code|coding|house style|standard|quality, package manager|management, modern javascript|typescript|python"
);
var isTheOnly = phraseTest("=is the only");
var MAX_SWEEPING_LENGTH = 14;
var MAX_OTHER_WORDS = { rule: 2, step: 4, code: 6 };
function isOwnProse({ passage }) {
  return passage.kind === "paragraph" && !passage.isQuoted && !passage.text.startsWith("[ ]");
}
function isSweeping(directive) {
  const { words, conditions, consent, isListedAsBanned } = directive;
  const isFree = (conditions.length === 0 || consent !== void 0) && !words.some(({ text }) => text === "like");
  return isOwnProse(directive) && isFree && !isListedAsBanned && words.length <= MAX_SWEEPING_LENGTH;
}
function isOwnTool(claim) {
  return claim.stance === "do" && TOOL_TOPICS.includes(claim.topic) && isOwnSubject(claim);
}
function isOnItsField({ topic, source }) {
  const opening = source.purpose.slice(0, OPENING_LENGTH);
  if (GIT_TOPICS.includes(topic)) return namesGit(opening);
  return WRITING_TOPICS.includes(topic) ? namesWriting(opening) : namesCodeStyle(opening);
}
function reachesSkillOf(rule, other) {
  if (!rule.source.isLong) return !(other.source.isLong && other.stance === "dont") || isOnItsField(other);
  if (!isOnItsField(other)) return false;
  if (!GIT_TOPICS.includes(rule.topic)) return true;
  const [own, theirs] = [rule, other].map(
    ({ source }) => source.purpose.slice(0, OPENING_LENGTH).map(({ stem }) => stem)
  );
  return [...GIT_JOBS].some((job) => own?.includes(job) && theirs?.includes(job));
}
function mayReachOut({ topic, source }) {
  return !topic.isLocal || !source.isLong && !topic.coexists && Object.keys(topic.options).length > 1;
}
function isStandingRule(claim) {
  if (claim.source.isLong && !isOnItsField(claim)) return false;
  const { directive, stance, topic, limits } = claim;
  const { mood, words, sentence, verb } = directive;
  if (mood === "command" || mood === "label" || limits.length > 0 || !isSweeping(directive)) return false;
  if (otherWordsOf(claim).filter(({ isCode }) => !isCode).length > MAX_OTHER_WORDS.rule || isOwnTool(claim))
    return false;
  if (otherWordsOf(claim).length > MAX_OTHER_WORDS.code || stance === "do" && topic.isDrastic) return false;
  if (words[0]?.isCode || topic.varies?.includes("named") && !claim.scope.named) return false;
  if (stance === "dont") return /^(never|do)$/.test(words[0]?.text ?? "");
  if (words.some(({ text }) => ABSOLUTES2.has(text)) && (verb !== void 0 || sentence.length <= 5 || isTheOnly(words)))
    return true;
  return STYLE_TOPICS.has(topic) && !topic.isLocal && !topic.coexists && Object.keys(topic.options).length > 1 && verb !== void 0;
}
function isPlainStep(claim) {
  const { directive, limits } = claim;
  if (directive.mood === "label" || limits.length > 0 || isOwnTool(claim)) return false;
  if (directive.mood === "command") return directive.passage.kind !== "row";
  if (directive.stance === "do" && directive.mood === "order" && !directive.verb) return false;
  if (claim.source.isLong && directive.stance === "do" && directive.sentence.length > MAX_SWEEPING_LENGTH) return false;
  const others = otherWordsOf(claim).filter(({ isCode }) => !isCode);
  return isOwnProse(directive) && !directive.isListedAsBanned && others.length <= MAX_OTHER_WORDS.step;
}
var MAX_RULES_ON_A_TOPIC = 24;
var KEPT_PASSAGE_LENGTH = 8;
var MIN_SHARED_PURPOSE = 0.3;
function signatureOf({ claim: { option, stance, scope, limits, topic, directive, source } }) {
  const places = dimensionsOf(topic).map((dimension) => [...scope[dimension] ?? []].sort());
  return JSON.stringify([option, stance, places, limits, directive.consent, directive.isHedged, source.isLong]);
}
function binds(rule, other) {
  const [own, theirs] = [rule.claim, other.claim];
  if (own.source === theirs.source || !reachesSkillOf(own, theirs)) return false;
  if (own.directive.mood !== "rule" && !reaches(theirs.scope, own.scope, dimensionsOf(own.topic))) return false;
  const scope = { ...own.scope, testLevel: theirs.scope.testLevel && own.scope.testLevel };
  return clashes({ ...rule, claim: { ...own, scope } }, other);
}
function topicPairs(bySkill) {
  const standing = bySkill.flat().filter(({ claim }) => isStandingRule(claim));
  const rules = (0, import_chunk_S2DFL2IU.uniqueBy)(standing, signatureOf).slice(0, MAX_RULES_ON_A_TOPIC);
  return bySkill.flatMap((stands) => {
    const steps = stands.filter(({ claim }) => isPlainStep(claim));
    for (const rule of rules) {
      const other = steps.find((stand) => binds(rule, stand));
      if (other) return [{ rule: rule.claim, other: other.claim }];
    }
    return [];
  });
}
function groupOf(topic, message, pairs) {
  const unordered = (0, import_chunk_S2DFL2IU.uniqueBy)(
    pairs,
    ({ sides }) => sides.map(({ id }) => id).sort().join("\n")
  );
  const [first] = unordered;
  const ids = [...new Set(unordered.flatMap(({ sides }) => sides.map(({ id }) => id)))];
  return first ? [{ topic, message: ids.length > 2 ? message : first.message, sides: first.sides, ids, pairs: unordered }] : [];
}
function topicGroup(topic, bySkill) {
  const pairs = topicPairs(bySkill);
  const claims = (0, import_chunk_S2DFL2IU.uniqueBy)(
    pairs.flatMap(({ rule, other }) => [rule, other]),
    ({ source }) => source
  );
  const camps = [...(0, import_chunk_S2DFL2IU.groupBy)(claims, positionWords)].map(
    ([position, members]) => `${(0, import_chunk_S2DFL2IU.nameSome)(members.map(({ source }) => source.id))} ${members.length > 1 ? position.replace(/s\b/, "") : position}`
  );
  return groupOf(
    topic.name,
    `${camps.join("; ")}.`,
    pairs.map(({ rule, other }) => conflictOf(rule, other))
  );
}
function isPointed({ directive, isLiteral, target }) {
  return directive.words[0]?.text === "never" && (isLiteral || target.length > 1);
}
function areRelated(ban, { source }) {
  if (source === ban.source || !reaches(ban.source.scope, { ...ban.source.scope, ...source.scope }, BAN_DIMENSIONS))
    return false;
  if (ban.directive.consent) return ban.target.length === 0 || ban.source.statesPolicy;
  if (isPointed(ban)) return true;
  const purpose = new Set(contentOf(ban.source.purpose));
  const shared = new Set(contentOf(source.purpose).filter((term) => purpose.has(term)));
  return shared.size >= MIN_SHARED_PURPOSE * purpose.size;
}
function openGroups(rules) {
  const index = indexRules(rules);
  const waivers = indexRules(rules.map(({ waived }) => ({ bans: [], demands: waived })));
  const orders = indexRules(rules.map(({ steps }) => ({ bans: [], demands: steps })));
  const pairs = rules.flatMap(({ bans }) => bans).flatMap((ban) => {
    const rivals = ban.directive.consent ? ordersBrokenBy(ban, waivers) : demandsBrokenBy(ban, index);
    const steps = isPointed(ban) && ban.source.statesPolicy ? ordersBrokenBy(ban, orders) : [];
    const rival = [...rivals, ...steps].find((position) => areRelated(ban, position));
    return rival ? [openConflict(ban, rival, ban)] : [];
  });
  return [...(0, import_chunk_S2DFL2IU.groupBy)(pairs, ({ topic }) => topic)].flatMap(
    ([topic, group]) => groupOf(topic, `They disagree on "${topic}".`, group)
  );
}
function detach(claims) {
  const copy = (text) => ` ${text}`.slice(1);
  for (const { directive } of claims) {
    const { passage } = directive;
    directive.quote = copy(directive.quote);
    passage.text = copy(passage.text.slice(0, KEPT_PASSAGE_LENGTH));
    passage.leadIns = [];
    passage.headings.splice(0);
  }
}
function outwardRulesOf({ reading, claims }) {
  const reachesOut = ({ directive }) => isSweeping(directive);
  const stands = [...standsByTopic(claims.filter(mayReachOut))].map(([topic, all]) => [
    topic,
    all.filter(({ claim }) => isStandingRule(claim) || isPlainStep(claim))
  ]);
  const { bans = [], demands = [], waived = [] } = reading.source.isLong ? {} : openRulesOf(reading, claims);
  detach(new Set(stands.flatMap(([, kept]) => kept[0]?.beside ?? [])));
  return {
    stands,
    open: {
      bans: bans.filter((ban) => ban.deed && reachesOut(ban)),
      demands: demands.filter(reachesOut),
      waived: waived.filter(reachesOut),
      steps: reading.source.isLong ? [] : stepsOf(reading)
    }
  };
}
function conflictsAmong(read) {
  const byTopic = (0, import_chunk_S2DFL2IU.groupBy)(
    read.flatMap(({ stands }) => stands),
    ([topic]) => topic
  );
  const onTopics = [...byTopic].flatMap(
    ([topic, entries]) => topicGroup(
      topic,
      entries.map(([, stands]) => stands)
    )
  );
  return distinct([...onTopics, ...openGroups(read.map(({ open }) => open))]);
}
var MAX_LENGTH = { topic: 32, ban: 20, demand: 12, bareBan: 7 };
var CAPTION = /^\*\*(?!never|always|do not|don't)[^*]+:\*\*$/i;
var MAX_OTHER_WORDS2 = 4;
var MAX_BANNED_SPANS = 5;
function isStated({ passage, quote }) {
  return !passage.text.startsWith("[ ]") && !/:\W{0,3}$/.test(quote.slice(-4));
}
function showsCommand({ matched, directive: { words } }) {
  const next = words[words.findLastIndex((word) => matched.includes(word)) + 1];
  return matched[0]?.isCode === true && next?.isCode === true && !next.gap.includes("`") && !next.isJoined;
}
function isHouseRule({ claim, beside }) {
  const { source, directive, stance, topic, option } = claim;
  if (!source.isLong) return true;
  const { mood, sentence, verb, words } = directive;
  if (mood === "label" || mood === "command" || sentence.length > MAX_LENGTH.topic) return false;
  if (CAPTION.test(directive.quote)) return false;
  if (stance === "dont") return true;
  if (!isImperative(verb) && (!isStated(directive) || sentence.length > MAX_LENGTH.demand)) return false;
  const listsRivals = beside.some(
    (other) => other.directive.sentence === sentence && other.stance === "do" && other.option !== option
  );
  if (listsRivals || showsCommand(claim) && !words.some(({ text }) => text === "always" || text === "only"))
    return false;
  if (!isImperative(verb) && topic.isLocal) return false;
  return otherWordsOf(claim).filter(({ isCode }) => !isCode).length <= MAX_OTHER_WORDS2;
}
function isHouseBan({ directive, deed, target, isLiteral }) {
  const { sentence, words, verb, consent } = directive;
  if (!isStated(directive) || sentence.length > MAX_LENGTH.ban) return false;
  if (/^(these|those|it|they)$/.test(sentence[0]?.text ?? "")) return false;
  if (words.filter(({ opensCode }) => opensCode).length > MAX_BANNED_SPANS) return false;
  if (/^(skip|omit)$/.test(verb?.text ?? "")) return false;
  if (!(consent || isImperative(verb) || isLiteral && words[0]?.text === "never")) return false;
  return deed !== void 0 || isLiteral || target.length > 1 || sentence.length <= MAX_LENGTH.bareBan;
}
function isHouseDemand({ directive }) {
  const { sentence, words } = directive;
  return isStated(directive) && sentence.length <= MAX_LENGTH.demand && /^(always|you|must|without)$/.test(words[0]?.text ?? "");
}
function houseRulesAmong({ bans, demands }) {
  return {
    bans: bans.filter((ban) => !ban.source.isLong || isHouseBan(ban)),
    demands: demands.filter((demand) => !demand.source.isLong || isHouseDemand(demand))
  };
}
function topicConflicts(rules, claims) {
  return [...standsByTopic(claims)].flatMap(([topic, stands]) => {
    for (const rule of rules.get(topic) ?? []) {
      const stand = stands.find((other) => other.claim.directive.mood !== "label" && clashes(rule, other));
      if (stand) return [conflictOf(rule.claim, stand.claim)];
    }
    return [];
  });
}
function ruleBook(instructions) {
  const read = instructions.map((document) => {
    const { reading, claims } = studyOf(
      { ...document, text: document.text.slice(0, import_chunk_ZNUDO5QB.MAX_COMPARED_LENGTH) },
      "instructions"
    );
    return { claims, open: houseRulesAmong(openRulesOf(reading, claims)) };
  });
  const said = standsByTopic(read.flatMap(({ claims }) => claims));
  const stands = new Map([...said].map(([topic, all]) => [topic, all.filter(isHouseRule)]));
  const openRules = indexRules(read.map(({ open }) => open));
  return ({ reading, claims }) => {
    const conflicts = [...topicConflicts(stands, claims), ...openConflicts(openRules, reading)];
    return distinct(conflicts).sort((a, b) => a.sides[1].line - b.sides[1].line);
  };
}
function conflictFinder(instructions) {
  if (instructions.length === 0) return () => [];
  const conflictsOf = ruleBook(instructions);
  return (skill) => conflictsOf(studyOf(skill, "skill"));
}
function findConflicts(skills, instructions, onSkill) {
  const conflictsOf = ruleBook(instructions);
  const withInstructions = [];
  const outward = skills.map((skill, index) => {
    onSkill?.(index);
    const study = studyOf(skill, "skill");
    if (instructions.length > 0) withInstructions.push(...conflictsOf(study));
    return outwardRulesOf(study);
  });
  return { withInstructions, amongSkills: conflictsAmong(outward) };
}
