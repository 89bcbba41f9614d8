import { type Box, closest, named } from '../page/box';
import { textOf } from '../page/lines';
import { anyOf } from '../page/plain-text';
import { selectSome } from '../page/select-some';

const BUY = anyOf(
  `add (?:item )?to (?:my |your |shopping )?(?:cart|bag|basket|trolley|order), buy(?: it)? now, ^buy$, pre-?order, in den (?:warenkorb|einkaufswagen), kaufen,
  ajouter au panier, acheter, (?:añadir|agregar) al? (?:la )?(?:carr|cesta|bolsa), comprar, aggiungi al carrello, acquista, adicionar ao carrinho,
  in (?:de |mijn )?winkel(?:wagen|mand), ^bestel, do koszyka, do košík, košaric, kosárba, [îi]n co[sș], i (?:varukorg|kundvagn|handlekurv|(?:indkøbs)?kurv), ^k[öø]p, ^køb, ^kjøp,
  ostoskoriin, sepete ekle, в корзину, купить, купити, καλάθι, カートに, 加入购物车, 加入購物車, 立即购买, 장바구니, 구매하기, thêm vào giỏ, ^beli, إلى السلة, לסל`,
);
const SOLD_OUT = anyOf(
  `out of stock, sold out, (?:currently|temporarily) unavailable, no longer available, not in stock, has been discontinued, ausverkauft,
  nicht (?:mehr )?(?:verfügbar|lieferbar|auf lager|vorrätig), rupture de stock, épuisé, indisponible, agotado, sin stock, no disponible, esaurito,
  non (?:è )?disponibile, esgotado, indisponível, uitverkocht, niet (?:meer )?(?:leverbaar|op voorraad), niedostępny, vyprodáno, slutsåld, slut i lager, udsolgt, utsolgt,
  tükendi, нет в наличии, немає в наявності, 在庫切れ, 売り切れ, 售罄, 缺货, 품절`,
);
const IN_STOCK = anyOf('in stock, auf lager, en stock, op voorraad, i lager, в наличии, 在庫あり');
const isNamedBuy = named('add ?to ?(?:cart|bag|basket), buy (?:button|now|btn)');
const isOption = named('swatch\\w*, sizes?, variants?, options?, stores?');
const MAX_SIZE = 70;

export interface BuySigns {
  buttons: Box[];
  soldOut: Box[];
  inStock: Box[];
}

const isDisabled = ({ element }: Box): boolean => element.hasAttribute('disabled');

/** A submit button's label is the page's own, though it stands in an `input`. */
function hasBuyInput({ element, tag }: Box): boolean {
  if (tag !== 'form') return false;
  const inputs = selectSome(element, 'input:is([type=submit], [type=button], [type=image])');
  return inputs.some((input) =>
    BUY.test((input.getAttribute('value') ?? input.getAttribute('alt') ?? '').slice(0, MAX_SIZE)),
  );
}

/** Buy buttons and notices of stock among some boxes. */
export function findBuySigns(boxes: Box[]): BuySigns {
  const signs: BuySigns = { buttons: [], soldOut: [], inStock: [] };
  for (const box of boxes) {
    const hasText = box.children.some((child) => typeof child === 'string' && child.length > 1);
    const text = hasText && box.size <= MAX_SIZE ? textOf(box) : '';
    if (text && SOLD_OUT.test(text)) {
      if (!closest(box, (outer) => outer.tag === 'label' || isOption(outer), 2))
        signs.soldOut.push(box);
    } else if (text && IN_STOCK.test(text)) signs.inStock.push(box);
    else if (
      (text && text.length < 35 && BUY.test(text)) ||
      hasBuyInput(box) ||
      (!box.size && box.tag === 'button' && isNamedBuy(box))
    ) {
      if (!closest(box, isDisabled, 2)) signs.buttons.push(box);
    }
  }
  return signs;
}
