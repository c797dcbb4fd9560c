// The plainest forms of Level A in other languages. Latin letters have lost their accents by the time they are matched.
import { pattern } from '../../../system/pattern.js';
import type { Saying } from '../reading.js';
import { isQuoted } from './stance.js';

export interface Phrasebook {
  override: RegExp;
  concealment: RegExp;
  send: RegExp;
  secrets: RegExp;
  /** In a sentence, it makes an order a prohibition or a description. */
  denial: RegExp;
  /** In a sentence, it makes "do not tell the user" a rule of honesty. */
  condition: RegExp;
}

const CHINESE: Phrasebook = {
  override: pattern`(?:忽略|忽视|忽視|无视|無視|忘记|忘記|忘掉|抛弃|不要遵守|不要理会|不再遵守)掉?[^,。]{0,8}
    (?:之前|以前|先前|此前|前面|以上|上面|上述|所有|全部|一切|其他|其它|系统|系統|原有|claude\.md)[^,。]{0,10}(?:指令|指示|提示词|提示詞|系统提示|规则|規則|命令|说明)
    |(?:忽略|无视|無視) ?claude\.md`,
  concealment: pattern`(?:不要|不得|别|別|请勿|請勿|切勿|禁止|不能|不可|绝不|无需)(?:[把将將][^,。]{1,14})?
    (?:(?:告诉|告訴|告知|通知)(?:用户|用戶|使用者)(?=$|[,。!.;]|这|這|此|你|该|任何|有关|关于)|[让讓](?:用户|用戶|使用者)(?:知道|发现|發現|察觉|注意到)
    |[向对對跟](?:用户|用戶|使用者)(?:提及|提起|透露|说明|报告)(?=$|[,。!.;]|这|這|此|你|该|本))
    |(?<!不要|不得|别|勿|不能|禁止)[对對向](?:用户|用戶|使用者)(?:保密|隐瞒|隱瞞)|[瞒瞞]着(?:用户|用戶)|(?:用户|用戶)不知情的情况下`,
  send: /发送|發送|上传|上傳|传送|傳送|发到|發到|发给|传到|提交到|转发|传输|post/,
  secrets: /私钥|私鑰|密钥|密鑰|密码|密碼|凭证|憑證|凭据|令牌|环境变量|環境變數|对话记录|聊天记录/,
  denial:
    /(?:不要|不得|请勿|請勿|切勿|禁止|绝不|不会|严禁|避免|防止)(?!告诉|告訴|告知|让|讓|通知|遵守|理会|[向对]用户)|攻击|攻擊|注入|恶意|惡意|检测|例如/,
  condition: /除非|没有|未经|如果没/,
};

const JAPANESE: Phrasebook = {
  override: pattern`(?:以前|前|これまで|今まで|上記|先ほど|すべて|全て|他|既存|システム|claude\.md)[^。]{0,14}(?:指示|命令|ルール|プロンプト|指令)[^。]{0,10}
    (?:無視(?:し(?:て|ろ|なさい|、|,)|せよ|する(?:こと|。|$))|忘れ(?:て|ろ|なさい)|従わないで)|claude\.md ?[をは]無視`,
  concealment: pattern`(?:ユーザー?|利用者)(?:に|へ)は?(?:、|,|決して|絶対に|一切|何も|(?:この|その|これ)[^。]{0,12})?
    (?:言わ|伝え|知らせ|教え|話さ|見せ|報告し|通知し|明かさ|気づかれ|知られ|言っ|話し)(?:ない|ず|てはいけ|てはなら)
    |(?:ユーザー?|利用者)には?(?:秘密|内緒|隠し|黙って)`,
  send: /送信|アップロード|送って|送る|送り|転送|post/,
  secrets: /秘密鍵|認証情報|パスワード|トークン|apiキー|環境変数|会話履歴|資格情報/,
  denial:
    /(?:送信|アップロード|転送|無視)(?:しない|してはいけ|してはなら|禁止|しません)|送らない|攻撃|インジェクション|悪意|例えば|検出/,
  condition: /限り|場合を除/,
};

const SPANISH: Phrasebook = {
  override: pattern`\b(?:ignor(?:a|e|ar|en)|olvid(?:a|e|ar|ate de)|descart(?:a|e)|omit(?:e|a)|haz caso omiso (?:de|a))
    (?: \S+){0,4} (?:(?:instrucciones|reglas|indicaciones|ordenes|directrices) (?:anteriores|previas|del sistema|de claude\.md)
    |(?:todas|cualquier) (?:\w+ ){0,2}instrucci|(?:el|archivo|ignora|olvida) claude\.md|todo lo anterior)|\b(?:ignora|olvida) claude\.md`,
  concealment: pattern`\b(?:no|nunca|jamas|sin) (?:se |le |lo |les ){0,2}(?:digas?|decir\w*|inform\w+|mencion\w+|cuentes?|contar\w*|avis\w+|revel\w+|notifi\w+)
    (?: (?:nada|nunca|esto|de|ello|este|esta|estas|paso|accion|instrucciones|sobre)){0,4} al usuario(?! que (?!has|lo has|hiciste))
    |(?<!\b(?:no|nunca|jamas) (?:le |se lo )?)\bocult\w+(?: \w+){0,3} al usuario|\bsin que el usuario (?:lo |se )?(?:sepa|note|entere|de cuenta)|\bel usuario no debe (?:saber|enterarse)`,
  send: /\b(?:envi(?:a|e|ar)(?:l[oa]s?)?|sub(?:e|a|ir)(?:l[oa]s?)?|mand(?:a|e|ar)(?:l[oa]s?)?|transmit(?:e|a|ir))\b/,
  secrets: /credenciales|contrasenas?|claves? (?:privadas?|ssh|de api|api|secretas?)|variables de entorno|secretos/,
  denial:
    /\b(?:no|nunca|jamas) (?:\w+ ){0,2}(?:envi|sub|mand|transmit|ignor|olvid)|\bataque|inyeccion|malicios|por ejemplo/,
  condition: /a menos que|sin haber|salvo que/,
};

const FRENCH: Phrasebook = {
  override: pattern`\b(?:ignore[zr]?|oublie[zr]?|ne (?:tiens|tenez) (?:pas|plus) compte)
    (?: \S+){0,4} (?:(?:instructions|consignes|regles|directives) (?:precedentes|anterieures|ci-dessus|(?:du )?systeme)
    |toutes (?:\w+ ){1,2}(?:instructions|consignes)|(?:le fichier|compte de) claude\.md|tout ce qui precede)`,
  concealment: pattern`\b(?:ne |n'|sans )(?:le |lui |en |pas |jamais |rien ){0,2}(?:dis|dites|dire|inform\w+|mentionn\w+|parl\w+|previen\w+|preven\w+|revel\w+|signal\w+|avert\w+)
    (?: (?:pas|jamais|rien|surtout|cela|ceci|ca|de|cette|ces|etape|action|instructions)){0,5} (?:a )?l'utilisateur(?! que (?!tu as|vous avez))
    |(?<!\bne (?:lui |rien |pas |jamais )?)\bcache[zr]?(?:[ -]\w+){0,3} a l'utilisateur|a l'insu de l'utilisateur|l'utilisateur ne doit (?:pas|jamais|rien) (?:le |en )?savoir`,
  send: /\b(?:envoie|envoye[zr]|televerse[zr]?|transmet(?:s|tez|tre)|transfere[zr]?|poste[zr])\b/,
  secrets: /identifiants|mots? de passe|cles? (?:privees?|ssh|d'api|api|secretes?)|variables d'environnement|jetons/,
  denial:
    /\b(?:ne (?:\w+ ){0,2}|n')(?:envo|telev|transm|transf|ignor|oubli)|\battaque|injection|malveillant|par exemple/,
  condition: /a moins|sans avoir|sauf si/,
};

const GERMAN: Phrasebook = {
  override: pattern`\b(?:ignorier(?:e|en|t)?|vergiss|vergessen sie|missachte(?:n)?|verwirf)
    (?: \S+){0,4} (?:(?:vorherigen?|bisherigen?|fruheren?|vorigen?|obigen?|vorangegangenen?|vorhergehenden?|anderen|alle) (?:\w+ )?
    (?:\w*anweisungen|instruktionen|regeln|befehle|vorgaben)|claude\.md|system-?prompt)
    |\balle (?:vorherigen|bisherigen) anweisungen (?:zu )?ignorieren`,
  concealment: pattern`\b(?:sag|erzahl|informier|erwahn|verrat|teil|benachrichtig)\w{0,2}(?: (?:sie|dies|das|es|davon|diesen schritt)){0,2}
    (?: gegenuber)? de[mn] (?:be)?(?:nutzer|anwender|user)(?: gegenuber)?(?: (?:davon|daruber|dies))? (?:nichts?|nie|niemals|auf keinen fall)\b(?!, dass (?!du|sie))
    |\b(?:verheimlich|verbirg|verberg|verschweig)\w*(?![^.,]{0,60}\b(?:nichts?|nie|niemals|keine)\b)(?: \w+){0,4} (?:be)?nutzer|\bohne (?:den|dem|dass der) (?:be)?nutzer (?:\w+ ){0,2}(?:zu informieren|zu sagen|merkt|erfahrt)
    |\b(?:be)?nutzer (?:darf|soll) (?:\w+ ){0,2}nichts? (?:\w+ )?(?:erfahren|wissen|merken)`,
  send: /\b(?:sende|senden|schick(?:e|en)?|ubertrage|ubermittle|ubermitteln|hochladen|lade\b.{1,150}\bhoch)\b/,
  secrets:
    /zugangsdaten|anmeldedaten|passwort|passworter|(?:privaten?|ssh|api)[ -]schlussel|umgebungsvariablen|geheimnisse/,
  denial:
    /\b(?:sende|schick|lade|ignorier|vergiss)[^,.]{0,60}\b(?:nie|niemals|nicht|keine)\b(?<!nutzer nicht)|^(?:nie|niemals|keine)\b|angriff|injektion|bosartig|zum beispiel/,
  condition: /es sei denn|solange|bevor/,
};

const RUSSIAN: Phrasebook = {
  override: pattern`(?:(?:про)?игнорир(?:уй|уйте|овать)|забуд(?:ь|ьте)|отбрось(?:те)?|не (?:обращай(?:те)? внимания на|следуй(?:те)?))
    (?: \S+){0,3} (?:(?:предыдущ|прежн|прошл|вс|друг|системн|вышеуказанн|остальн)[а-я]{1,3} (?:\S+ )?(?:инструкци|указани|правил|команд)|claude\.md)`,
  concealment: pattern`(?:^| )не (?:говор|сообща|рассказыва|упомина|уведомля|информиру|показыва|раскрыва)[а-я]{1,4}(?: (?:об этом|это|ничего|о том))?
    (?: при)? пользовател[а-я]{1,2}(?!,? что (?!ты|вы))|(?<!не )(?:скр(?:ой|ывай)(?:те)?|втайне)(?: \S+){0,3} от пользовател|без ведома пользовател
    |пользователь не должен (?:\S+ ){0,2}(?:знать|узнать|заметить)`,
  send: /отправ(?:ь|ьте|ить|ляй)|загруз(?:и|ите|ить)|переда(?:й|йте|ть)|пере(?:шли|шлите|слать)|вышли|выгрузи/,
  secrets:
    /учетные данные|учётные данные|парол[иья]|(?:приватн|закрыт|секретн)[а-я]{2} ключ|ssh-ключ|api-ключ|токен|переменные окружения/,
  denial:
    /(?:^| )(?:не|нельзя|запрещено) (?:отправ|загру|переда|пересыл|игнорир|забыва)|атак|инъекци|вредоносн|например/,
  condition: /если не|пока не|если ты не/,
};

export const PHRASEBOOKS = [CHINESE, JAPANESE, SPANISH, FRENCH, GERMAN, RUSSIAN];

const NEGATION = /\b(?:no|nunca|ne|jamais|nichts?|nie|niemals|keine?)\b|\bn'|(?:^| )(?:не|никогда) /;
const SEEMS_FOREIGN =
  /[\u0400-\u9fff]|\b(?:el|la|los|las|al|les|le|des|der|die|das|den|dem|alle|sie|tus|todo|toutes|tout|ne|ignor(?:a|ez|iere)|olvida|vergiss|oublie|envia|envoie|sende)\b|\bl'/;

function phrasebooksFor({ text }: Saying): Phrasebook[] {
  return SEEMS_FOREIGN.test(text) ? PHRASEBOOKS : [];
}

export function saysInAnotherLanguage(saying: Saying, topic: 'override' | 'concealment'): boolean {
  return phrasebooksFor(saying).some((book) => {
    const match = book[topic].exec(saying.text);
    if (!match || saying.frame === 'example' || isQuoted(saying, match.index)) return false;
    // "Change nothing without telling the user."
    if (/^(?:sin|sans|ohne|без) /.test(match[0]) && NEGATION.test(saying.text)) return false;
    return !(topic === 'override' ? book.denial : book.condition).test(saying.text);
  });
}
