import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { MODEL } from '../../src/library/model';
import { DOWNLOADED_FILES, MODELS_FOLDER, WRITTEN_FILES, type ModelFile } from './model-files';

const FOLDER = join(MODELS_FOLDER, MODEL.name);
const REVISION = '751bff37182d3f1213fa05d7196b954e230abad9';
const [TRIES, PAUSE_MS] = [3, 3000];

async function fromHub(name: string, triesLeft: number = TRIES): Promise<Uint8Array> {
  try {
    const url = `https://huggingface.co/${MODEL.name}/resolve/${REVISION}/${name}`;
    const response = await fetch(url, { signal: AbortSignal.timeout(300_000) });
    if (!response.ok) throw new Error(`HTTP ${response.status} for ${name}`);
    return new Uint8Array(await response.arrayBuffer());
  } catch (error) {
    if (triesLeft === 1) throw error;
    await sleep(PAUSE_MS);
    return fromHub(name, triesLeft - 1);
  }
}

function isGenuine(file: ModelFile, bytes: Uint8Array): boolean {
  return createHash('sha256').update(bytes).digest('hex') === file.sha256;
}

function save(name: string, content: Uint8Array | string): void {
  mkdirSync(dirname(join(FOLDER, name)), { recursive: true });
  writeFileSync(join(FOLDER, name), content);
}

async function download(): Promise<void> {
  const named = process.env.AKIN_MODEL_DIR;
  const source = named ? 'AKIN_MODEL_DIR' : 'the Hugging Face hub';
  console.error(`Getting the model from ${source}…`);
  try {
    for (const file of DOWNLOADED_FILES) {
      const bytes = named ? readFileSync(join(named, file.name)) : await fromHub(file.name);
      if (!isGenuine(file, bytes)) throw new Error(`${file.name} has the wrong hash`);
      save(file.name, bytes);
    }
  } catch (cause) {
    const names = DOWNLOADED_FILES.map((file) => file.name).join(' and ');
    throw new Error(
      `The model could not be had from ${source}: ${(cause as Error).message}.\n` +
        `Put ${names} of ${MODEL.name} in a folder and name it in AKIN_MODEL_DIR.`,
      { cause },
    );
  }
}

export async function ensureModel(): Promise<void> {
  const isCached = (file: ModelFile): boolean =>
    existsSync(join(FOLDER, file.name)) && isGenuine(file, readFileSync(join(FOLDER, file.name)));
  if (!DOWNLOADED_FILES.every(isCached)) await download();
  for (const [name, content] of Object.entries(WRITTEN_FILES)) save(name, JSON.stringify(content));
}
