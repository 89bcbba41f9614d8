import { expect, test } from 'vitest';
import { at, Shelf } from '@@/tests/support/shelf';

const SHOP_TALK =
  'Kostenloser Versand ab 30 Euro. Die Lieferung dauert drei Werktage, und die Rückgabe ist einen Monat lang möglich. Zahlung auf Rechnung oder mit Karte.';
const offer = (id, title, text) =>
  at(id, title, `${text} ${SHOP_TALK}`, { kind: 'product', language: 'de' });

test('talk of delivery and returns makes no two products alike', async () => {
  const otherKettle = offer(
    'b.example/kessel',
    'Wasserkocher aus Glas',
    'Kocht einen Liter Wasser.',
  );
  const shelf = await Shelf.of([
    otherKettle,
    offer('a.example/decke', 'Wolldecke kariert, Neuheit', 'Wärmt auf dem Sofa.'),
    offer('b.example/stift', 'Filzstift mit feiner Spitze', 'Schreibt in zwölf Farben.'),
  ]);
  const kettle = offer(
    'a.example/kocher',
    'Edelstahl Wasserkocher 1,7 Liter, Neuheit',
    'Kocht schnell.',
  );
  const { similar, loose } = await shelf.matchIds(kettle);
  expect(similar).toEqual([otherKettle.id]);
  expect(loose).toHaveLength(2);
});
