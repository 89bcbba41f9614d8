import type { Article } from './sample';

const part = (position: number): Article['series'] => ({ name: 'Sourdough School', position });

export const SOURDOUGH: Article[] = [
  {
    url: 'http://crumb.example/sourdough-starter',
    title: 'Raising a sourdough starter from flour and water',
    series: part(1),
    text: `A sourdough starter is a colony of wild yeast and lactic acid bacteria that lives in a paste of flour and water. Stir fifty grams of each in a jar, and leave it somewhere warm.
      Discard half every day and feed it fresh flour. The early bubbles come from bacteria and soon die down, so keep feeding.
      When the starter doubles within six hours and smells of yoghurt, it is strong enough to raise bread dough and bake a first loaf.`,
  },
  {
    url: 'http://crumb.example/bulk-fermentation',
    title: 'Bulk fermentation: when is sourdough ready to shape?',
    series: part(2),
    text: `Bulk fermentation begins when the starter meets the dough, and it decides the crumb of the loaf. In a cool kitchen the wild yeast may need ten hours, and in a warm one only four.
      Fold the dough three times early on to build gluten, then leave it alone. Watch the bowl, and not the clock.
      Sourdough is ready to shape when it has risen by half and wobbles. Too little fermentation gives dense bread, and too much a flat, sour loaf.`,
  },
  {
    url: 'http://crumb.example/shaping-and-scoring',
    title: 'Shaping and scoring a sourdough loaf',
    series: part(3),
    unread: true,
    text: `Shaping stretches a skin of gluten around sourdough, so that the loaf rises upward in the oven. Drag the dough across a bare counter until it is taut.
      Proof it overnight in a floured basket in the fridge, since cold dough is easier to cut.
      Score the bread with one shallow stroke of a razor, and bake it at once. The crust opens along the cut and lifts into an ear.`,
  },
  {
    url: 'http://hearth.example/rye-bread',
    title: 'A dense rye bread that keeps for a week',
    text: `Rye flour makes little gluten, so rye dough is spread into a tin like wet clay. The acid of a sourdough starter keeps its enzymes from turning the crumb to glue.
      Soak cracked grain overnight, mix it with starter, flour and salt, and let fermentation go on until pinholes show in the top.
      Bake the loaf for ninety minutes in a falling oven. Wrap the bread in linen, and wait a whole day before you slice it.`,
  },
  {
    url: 'http://hearth.example/steam-and-crust',
    title: 'Why bread needs steam for a crackling crust',
    text: `For its first minutes in the oven, bread dough swells quickly. Steam keeps the surface soft, so the loaf can spring before the crust sets.
      A home oven lets steam out, but a preheated cast iron pot traps what the dough gives off. Bake sourdough under the lid for twenty minutes.
      Then uncover it and let the crust turn deep brown. Long fermentation leaves sugars in the flour that blister and colour well.`,
  },
  {
    url: 'http://daily.example/flour-and-hydration',
    title: 'How much water can your bread flour take?',
    text: `Bakers give hydration as the weight of water over the weight of flour. A sandwich loaf sits near sixty per cent, and an open sourdough crumb near eighty.
      Strong bread flour forms more gluten and holds more water, and wholemeal is thirstier still. Remember to count the water in your starter.
      If the dough spreads into a puddle after fermentation, hold back five per cent at the next bake.`,
  },
  {
    url: 'http://daily.example/sourdough-focaccia',
    title: 'Overnight sourdough focaccia with a spare starter',
    unread: true,
    text: `Focaccia is the most forgiving sourdough bread: a wet dough of flour, water and starter that needs no shaping. Mix it in the evening, and let fermentation run until morning.
      Tip the dough into an oiled tray, let it rise again, and dimple it with your fingers.
      Bake in a very hot oven until the crust is golden and the crumb is full of holes.`,
  },
].map((article) => ({ ...article, tags: ['baking', 'bread'] }));

export const TOMATOES: Article[] = [
  {
    url: 'http://allotment.example/tomatoes-from-seed',
    title: 'Growing tomatoes from seed on a windowsill',
    text: `Sow tomato seed in damp compost about eight weeks before the last frost. The seedlings want all the light that you can give them, or they grow tall and weak.
      Pot the plants on when the first true leaves appear, and bury each stem deeply, since it roots wherever it touches soil.
      Harden the tomatoes off for a week before they move to the garden or greenhouse, and stake them on the same day.`,
  },
  {
    url: 'http://allotment.example/pruning-tomatoes',
    title: 'Pruning tomato plants for earlier fruit',
    text: `Cordon tomatoes put out a side shoot wherever a leaf joins the stem. Pinch these out weekly, so that the plants spend their strength on fruit.
      Strip the leaves below the lowest truss to let air move above the soil, which holds off blight in a crowded greenhouse.
      In late summer cut the top off each tomato plant, as later flowers will not ripen in the garden before the frost.`,
  },
  {
    url: 'http://daily.example/tomato-blight',
    title: 'Spotting blight before it takes your tomatoes',
    text: `Blight spreads through a garden in warm, wet weather. It starts as brown patches on tomato leaves, runs down the stem, and rots the fruit within days.
      Water the soil and never the foliage, space the plants widely, and grow them in a greenhouse if you can.
      Pull up infected tomatoes at once, and keep them out of the compost. Next spring, sow seed of a resistant variety.`,
  },
].map((article) => ({ ...article, tags: ['gardening'] }));
