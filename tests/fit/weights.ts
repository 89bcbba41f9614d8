// Fits the chance that two pages are related. Only this and the scorers read a corpus's labels.
import { addressOf } from '@/capture/address';
import { logOddsOf, toChance, type Weights } from '@/recommend/chance';
import { openContext } from '@/recommend/context';
import { findNeighbours } from '@/recommend/neighbours';
import { SubjectProfile } from '@/recommend/subject-profile';
import { readJson } from '../eval/items';
import { browseWeek, rankWeek, reportWeek } from '../eval/week';
import { fitLogistic } from './logistic';

const FOLDS = 5;
const SAME_FIELD = ['meaning', 'words', 'isBrief', 'isLinked'];
const RELATED = [...SAME_FIELD, 'meaningOnSite', 'ourTitle', 'theirTitle', 'areProducts'];

/** Junk is for extraction to keep out, and says nothing of what is related. */
export async function gradedPairs(folder: string, { library, subjects }) {
  const labels = readJson<Record<string, { grades: object }>>(folder, 'labels.json');
  const pairs = [];
  for (const [query, subject] of Object.entries(subjects)) {
    const context = await openContext(library);
    const profile = new SubjectProfile(subject, context);
    const grades = new Map(
      Object.entries(labels[query].grades).map(([url, grade]) => [addressOf(url)?.id, grade]),
    );
    for (const { entry } of await findNeighbours(profile, context, {})) {
      const grade = grades.get(entry.id);
      if (!grade || grade === 'junk' || entry.id === subject.page.id) continue;
      pairs.push({ query, signs: profile.signsWith(entry), grade });
    }
  }
  return pairs;
}

function fit(pairs): Weights {
  const modelOf = (grades: string[], names: string[]) => {
    const examples = pairs.map(({ signs, grade }) => ({
      signs,
      isRelated: grades.includes(grade),
    }));
    const understood = examples.filter(({ signs }) => signs.meaning !== undefined);
    return {
      withMeaning: fitLogistic(understood, names),
      wordsAlone: fitLogistic(examples, [
        'allWords',
        ...names.filter((name) => !/^(meaning|words)/.test(name)),
      ]),
    };
  };
  return {
    related: modelOf(['related'], RELATED),
    sameField: modelOf(['related', 'loose'], SAME_FIELD),
  };
}

function reportCalibration(guesses: { chance: number; isRelated: boolean }[]): void {
  for (const from of [0, 0.2, 0.4, 0.6, 0.8]) {
    const some = guesses.filter(({ chance }) => chance >= from && chance < from + 0.2);
    const share = some.filter(({ isRelated }) => isRelated).length / some.length;
    console.log(`Chance from ${from}: ${some.length} pairs, ${share.toFixed(2)} related`);
  }
}

/** Prints the figures of queries that were left out of the fit, and returns the fit to all. */
export async function fitWeights(folder: string): Promise<Weights> {
  const week = await browseWeek(folder);
  const pairs = await gradedPairs(folder, week);
  // Queries on one site share its cards, so they are left out together.
  const siteOf = (query: string): string => week.subjects[query].page.site;
  const sites = [...new Set(Object.keys(week.subjects).map(siteOf))];
  const [lists, guesses] = [{ shown: {}, loose: {} }, []];
  for (let fold = 0; fold < FOLDS; fold++) {
    const isLeftOut = (query: string): boolean => sites.indexOf(siteOf(query)) % FOLDS === fold;
    const calibration = fit(pairs.filter(({ query }) => !isLeftOut(query)));
    const subjects = Object.entries(week.subjects).filter(([query]) => isLeftOut(query));
    const some = await rankWeek(
      { ...week, subjects: Object.fromEntries(subjects) },
      { calibration },
    );
    Object.assign(lists.shown, some.shown);
    Object.assign(lists.loose, some.loose);
    for (const { signs, grade } of pairs.filter(({ query }) => isLeftOut(query))) {
      guesses.push({
        chance: toChance(logOddsOf(signs, calibration.related)),
        isRelated: grade === 'related',
      });
    }
  }
  console.log(
    `Each query ranked by weights that were fitted without its site (${pairs.length} pairs):`,
  );
  reportWeek(folder, lists);
  reportCalibration(guesses);
  return fit(pairs);
}
