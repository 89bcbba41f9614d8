import type { Offer } from './sample';

const QUIET_700 = { brand: 'Auralis', mpn: 'AQ-700X', category: 'Headphones' };

export const HEADPHONES: Offer[] = [
  {
    ...QUIET_700,
    url: 'http://soundshop.example/p/auralis-aq-700x',
    title: 'Auralis Quiet AQ-700X Wireless Noise Cancelling Headphones',
    price: 279,
    text: 'Over-ear Bluetooth headphones with active noise cancelling, soft ear cushions and 35 hours of battery. They fold into a travel case and charge by USB-C.',
  },
  {
    ...QUIET_700,
    url: 'http://megamart.example/item/48213',
    title: 'Auralis AQ-700X Quiet Bluetooth Over-Ear Headphones, Black',
    price: 249,
    text: 'Shut out the train with wireless noise cancelling headphones. The battery plays for 35 hours, and four microphones keep calls clear. Case and cable included.',
  },
  {
    url: 'http://soundshop.example/p/tonwerk-h40',
    title: 'Tonwerk H40 Wireless Over-Ear Headphones',
    brand: 'Tonwerk',
    mpn: 'TW-H40',
    category: 'Headphones',
    price: 119,
    text: 'Light Bluetooth headphones with noise cancelling, deep bass and a battery that lasts 50 hours. The ear cushions can be replaced.',
  },
  {
    url: 'http://megamart.example/item/51877',
    title: 'Pipit Air 2 Noise Cancelling Wireless Earbuds',
    brand: 'Pipit',
    mpn: 'PA2-WHT',
    category: 'Headphones',
    price: 89,
    text: 'In-ear Bluetooth headphones with active noise cancelling and a pocket charging case, for 24 hours of battery. Three sizes of ear tip are included.',
  },
];

export const KETTLES: Offer[] = [
  {
    url: 'http://homeware.example/kettles/brewline-gk9',
    title: 'Brewline GK9 Gooseneck Electric Kettle',
    brand: 'Brewline',
    mpn: 'BL-GK9',
    category: 'Kettles',
    price: 95,
    text: 'A 0.9 litre stainless steel electric kettle with a slim spout for pour-over coffee and tea. Set the temperature to the degree, and keep the water hot for an hour.',
  },
  {
    url: 'http://homeware.example/kettles/holm-classic',
    title: 'Holm Classic 1.7 L Stainless Steel Electric Kettle',
    brand: 'Holm',
    mpn: 'HK-170',
    category: 'Kettles',
    price: 39,
    text: 'A cordless electric kettle that boils water for a cup of tea in 45 seconds. It has a limescale filter, and switches off when it boils dry.',
  },
  {
    url: 'http://megamart.example/item/30452',
    title: 'Vetra Glass Electric Kettle with Temperature Control',
    brand: 'Vetra',
    mpn: 'VG-15T',
    category: 'Kettles',
    price: 54,
    text: 'A 1.5 litre glass kettle on a stainless steel base, with five temperature settings for green tea and coffee. It keeps water warm for half an hour.',
  },
];
