import { resolve } from 'node:path';
import { MODEL } from '../../src/library/model';

export const CACHE_FOLDER = resolve(import.meta.dirname, '../../.cache');
export const MODELS_FOLDER = resolve(CACHE_FOLDER, 'models');

export interface ModelFile {
  name: string;
  sha256: string;
}

/** Whatever the source, these hashes decide. */
export const DOWNLOADED_FILES: ModelFile[] = [
  {
    name: 'onnx/model_quantized.onnx',
    sha256: 'afdb6f1a0e45b715d0bb9b11772f032c399babd23bfc31fed1c170afc848bdb1',
  },
  {
    name: 'tokenizer.json',
    sha256: 'da0e79933b9ed51798a3ae27893d3c5fa4a201126cef75586296df9b4d2c62a0',
  },
];

export const WRITTEN_FILES = {
  'config.json': { model_type: 'bert', hidden_size: MODEL.dimensions },
  'tokenizer_config.json': {
    tokenizer_class: 'BertTokenizer',
    model_max_length: 512,
    cls_token: '[CLS]',
    sep_token: '[SEP]',
    pad_token: '[PAD]',
    unk_token: '[UNK]',
  },
};

export const MODEL_FILE_NAMES = [
  ...DOWNLOADED_FILES.map((file) => file.name),
  ...Object.keys(WRITTEN_FILES),
];
