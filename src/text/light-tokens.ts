import type MarkdownIt from 'markdown-it';

type Parser = InstanceType<typeof MarkdownIt>;
type Token = ReturnType<InstanceType<Parser['block']['State']>['push']>;

/** Half of the parser's time goes into setting up fields of its tokens that only a renderer needs. */
export function useLightTokens({ block }: Parser): void {
  block.State = class extends block.State {
    override push(type: string, tag: string, nesting: Token['nesting']): Token {
      if (nesting < 0) this.level--;
      const token = { type, tag, level: this.level, map: null, content: '', info: '', markup: '' } as Token;
      if (nesting > 0) this.level++;
      this.tokens.push(token);
      return token;
    }
  };
}
