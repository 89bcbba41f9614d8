import { expect, test } from 'vitest';
import { LOCAL_SIGNING_ORIGIN, signingOrigin } from './signing-origin';

test('the signing origin is loopback unless a bare https origin is given', () => {
  expect(signingOrigin('')).toBe(LOCAL_SIGNING_ORIGIN);
  expect(signingOrigin('https://sign.akin.example/')).toBe('https://sign.akin.example');
  for (const bad of ['http://sign.akin.example', 'https://pages.example/akin', 'akin.example']) {
    expect(() => signingOrigin(bad)).toThrow('AKIN_SIGNING_ORIGIN');
  }
});
