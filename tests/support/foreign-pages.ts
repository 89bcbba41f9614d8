import { at } from './shelf';

/** In each language: two pages on bread, then two on football, then one on telescopes. */
const PAGES = {
  de: [
    [
      'Sauerteig selbst ansetzen',
      'Für einen Sauerteig braucht man nur Mehl und Wasser. Der Teig steht an einem warmen Ort und wird jeden Tag mit frischem Mehl gefüttert. Nach einer Woche ist er stark genug, um damit ein Brot zu backen, das im Ofen eine gute Kruste bekommt.',
    ],
    [
      'Roggenbrot mit knuspriger Kruste',
      'Dieses Brot wird mit Sauerteig gelockert, weil sich Roggen sonst nicht backen lässt. Man knetet Mehl, Wasser und Salz, und der Teig ruht dann über Nacht. Im heißen Ofen ist das Brot nach einer Stunde fertig.',
    ],
    [
      'Später Sieg im Pokal',
      'Die Mannschaft hat das Spiel erst in der letzten Minute gewonnen. Der Stürmer traf nach einer Ecke ins Tor, und die Fans im Stadion feierten den Trainer noch eine Stunde lang. In einer Woche steht das Finale an.',
    ],
    [
      'Der Trainer muss gehen',
      'Nach der fünften Niederlage trennt sich der Verein von seinem Trainer. Die Mannschaft hat in jedem Spiel zu viele Fehler gemacht, und kein Stürmer hat ein Tor geschossen. Die Fans hatten das Stadion schon früh verlassen.',
    ],
    [
      'Das erste Teleskop',
      'Wer den Mond und die Planeten sehen will, braucht kein teures Fernrohr. Ein kleiner Spiegel zeigt in einer klaren Nacht schon die Ringe des Saturn. Man sucht sich einen dunklen Ort und wartet eine Stunde, bis sich die Augen daran gewöhnt haben.',
    ],
  ],
  ru: [
    [
      'Как вырастить закваску',
      'Для закваски нужны только мука и вода. Её держат в тёплом месте и каждый день кормят свежей мукой. Через неделю на ней можно замесить тесто и испечь хлеб, который хорошо поднимется в духовке.',
    ],
    [
      'Ржаной хлеб дома',
      'Этот хлеб пекут на закваске, потому что ржаная мука иначе не поднимается. Тесто замешивают с водой и солью и оставляют на ночь. В горячей духовке хлеб будет готов через час.',
    ],
    [
      'Победа на последней минуте',
      'Команда выиграла матч только в самом конце. Нападающий забил гол после углового, и болельщики на стадионе ещё час благодарили тренера. Через неделю будет финал.',
    ],
    [
      'Тренер уходит в отставку',
      'После пятого поражения клуб расстался с тренером. Команда ошибалась в каждом матче, и ни один нападающий не забил гола. Болельщики ушли со стадиона ещё до свистка.',
    ],
    [
      'Первый телескоп',
      'Чтобы увидеть Луну и планеты, не нужен дорогой прибор. Небольшое зеркало в ясную ночь покажет кольца Сатурна. Найдите тёмное место и подождите час, пока привыкнут глаза.',
    ],
  ],
  zh: [
    [
      '如何培养天然酵母',
      '培养天然酵母只需要面粉和水。把它放在温暖的地方，每天加入新的面粉。一个星期以后，就可以用它来发酵面团，放进烤箱做出外皮酥脆的面包。',
    ],
    [
      '在家做黑麦面包',
      '这种面包要用酵母慢慢发酵。先把面粉、水和盐揉成面团，然后放一个晚上。烤箱预热以后，面包一个小时就可以烤好。',
    ],
    [
      '最后一分钟的胜利',
      '球队在比赛的最后一分钟才取得胜利。前锋在角球之后进球，球迷在球场里为教练欢呼了一个小时。一个星期以后就是决赛。',
    ],
    [
      '教练宣布辞职',
      '连续五场比赛失利以后，俱乐部和教练分手了。球队的失误太多，前锋也没有进球。很多球迷在比赛结束之前就离开了球场。',
    ],
    [
      '第一台望远镜',
      '想看月亮和行星，不需要很贵的设备。在晴朗的晚上，一面小镜子就可以看到土星的光环。找一个黑暗的地方，等一个小时让眼睛适应。',
    ],
  ],
};

const NAMES = ['starter', 'rye', 'cup', 'coach', 'telescope'];

/** None declares its language. */
export const FOREIGN = Object.fromEntries(
  Object.entries(PAGES).map(([language, pages]) => [
    language,
    pages.map(([title, text], i) => at(`${language}${i}.example/${NAMES[i]}`, title, text)),
  ]),
);
