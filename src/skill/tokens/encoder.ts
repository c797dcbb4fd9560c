let loading: Promise<(text: string) => number> | undefined;

async function load(): Promise<(text: string) => number> {
  const [{ default: lite }, { default: ranks }] = await Promise.all([
    import('tiktoken/lite'),
    import('tiktoken/encoders/cl100k_base'),
  ]);
  // Its types describe a CommonJS module with a `default` key; what loads is the table itself.
  const { bpe_ranks, special_tokens, pat_str } = ranks as unknown as typeof ranks.default;
  const encoder = new lite.Tiktoken(bpe_ranks, special_tokens, pat_str);
  // `encode` throws on text such as <|endoftext|>.
  return (text) => encoder.encode_ordinary(text).length;
}

/** Counts with tiktoken's cl100k_base, which is loaded on the first call. */
export function loadEncoder(): Promise<(text: string) => number> {
  loading ??= load();
  return loading;
}
