import regular from '@expo-google-fonts/source-sans-3/400Regular/SourceSans3_400Regular.ttf?url';
import italic from '@expo-google-fonts/source-sans-3/400Regular_Italic/SourceSans3_400Regular_Italic.ttf?url';
import semibold from '@expo-google-fonts/source-sans-3/600SemiBold/SourceSans3_600SemiBold.ttf?url';
import maths from '@fontsource/stix-two-math/files/stix-two-math-latin-400-normal.woff?url';
import startTypst, { type TypstCompiler, TypstCompilerBuilder } from '@myriaddreamin/typst-ts-web-compiler';
import wasm from '@myriaddreamin/typst-ts-web-compiler/wasm?url';
import type { Annex } from '../model';
import type { LoadAsset } from './index';
import { annexToTypst } from './typst';
import { unwrapWoff } from './woff';

const FULL_DIAGNOSTICS = 3;

async function compilerOf(load: LoadAsset): Promise<TypstCompiler> {
  const [module, mathsFont, ...fonts] = await Promise.all(
    [wasm, maths, regular, italic, semibold].map((url) => load(url)),
  );
  await startTypst({ module_or_path: module });
  const builder = new TypstCompilerBuilder();
  builder.set_dummy_access_model();
  for (const font of [...fonts, unwrapWoff(mathsFont)]) await builder.add_raw_font(font);
  return builder.build();
}

export async function annexToPdf(annex: Annex, load: LoadAsset): Promise<Uint8Array> {
  const compiler = await compilerOf(load);
  try {
    const { source, pictures } = annexToTypst(annex);
    for (const [path, svg] of pictures) compiler.map_shadow(path, new TextEncoder().encode(svg));
    compiler.add_source('/annex.typ', source);
    const output = compiler.compile('/annex.typ', null, 'pdf', FULL_DIAGNOSTICS) as {
      result?: Uint8Array;
      diagnostics?: unknown[];
    };
    if (!output.result)
      throw new Error(`Typst refused the annex: ${JSON.stringify(output.diagnostics?.[0])}`);
    return output.result;
  } finally {
    compiler.free();
  }
}
