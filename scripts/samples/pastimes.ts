import type { Article } from './sample';

export const RUNNING: Article[] = [
  {
    url: 'http://stride.example/first-marathon',
    title: 'A training plan for your first marathon',
    text: `Give yourself eighteen weeks of training for a first marathon. Run four days a week, nearly all of it at a pace easy enough for conversation.
      The weekly long run grows to twenty miles, with a lighter week each month so that muscles and tendons recover. Runners who add mileage too quickly get injured.
      Cut back for the last three weeks before the race, and start more slowly than feels right.`,
  },
  {
    url: 'http://stride.example/intervals',
    title: 'Interval training makes runners faster',
    text: `Intervals are short, hard efforts with a slow jog between them. One session a week teaches a runner to hold a faster pace at the same heart rate.
      Warm up for two miles, then run six repeats of three minutes at your five-kilometre race pace.
      Keep the rest of your training easy. For a marathon, the long run and steady mileage still matter most, and tired muscles invite injury.`,
  },
  {
    url: 'http://daily.example/runners-knee',
    title: 'Runner’s knee, and how to keep training',
    text: `Pain around the kneecap is the commonest running injury, and it usually follows a jump in mileage during marathon training.
      Halve your weekly miles, run at an easy pace on flat ground, and shorten your stride. Strengthen the muscles of the hip twice a week.
      Most runners recover within two months. Bring back the long run before intervals, and enter a race only when stairs no longer hurt.`,
  },
].map((article) => ({ ...article, tags: ['running'] }));

/** The only page on its topic, so it should get no match. */
export const BOOKBINDING: Article = {
  url: 'http://quire.example/coptic-binding',
  title: 'Sewing a Coptic binding',
  tags: ['bookbinding'],
  text: `Egyptian scribes bound their codices with a chain stitch and left the spine bare, so the book lies perfectly flat on a desk.
    Nest sheets of paper into signatures, pierce them with an awl, and wax a length of linen thread. A curved needle helps.
    Link each signature to the last, and sew the wooden covers on as you go. Paste marbled endpapers inside, and press the volume under a brick.`,
};
