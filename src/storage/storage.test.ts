import 'fake-indexeddb/auto';
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { emptyGraph } from '@/graph';
import { Autosave, Journal, Library, newId } from '.';
import { Database } from './database';
import { surplusSnapshots } from './snapshots';

const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];
const libraries = [];

afterEach(() => {
  vi.restoreAllMocks();
  libraries.splice(0).forEach((library) => library.close());
});

function memoryStorage() {
  const items = new Map();
  return {
    get length() {
      return items.size;
    },
    key: (index) => [...items.keys()][index],
    getItem: (key) => items.get(key),
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  };
}

/** One browser profile, in which tabs can be opened. */
function browser() {
  const name = newId();
  const storage = memoryStorage();
  const clock = { now: 1000 * DAY };
  const journal = new Journal(() => storage);
  const newLibrary = () => libraries[libraries.push(new Library(name, () => clock.now)) - 1];
  const library = newLibrary();

  async function openTab(id) {
    const own = newLibrary();
    const record = await own.load(id);
    const tab = { library: own, graph: record?.graph ?? emptyGraph('start'), splits: [] };
    const events = { onState() {}, onSplit: (copy) => tab.splits.push(copy) };
    tab.autosave = new Autosave(own, journal, { id, graph: tab.graph, revision: record?.revision }, events);
    tab.edit = (title) => tab.autosave.edit((tab.graph = emptyGraph(title)));
    tab.save = (title) => (tab.edit(title), tab.autosave.flush());
    tab.follow = (prepare = async (graph) => graph) =>
      tab.autosave.follow(prepare, (graph) => (tab.graph = graph));
    return tab;
  }

  const titles = async () => (await library.list()).map(({ record }) => record?.graph.title).sort();
  const add = async (title) => (await library.add(emptyGraph(title))).id;
  return { library, journal, storage, clock, openTab, titles, add, database: new Database(name) };
}

function fillTheDisk() {
  return vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(() => {
    throw new DOMException('full', 'QuotaExceededError');
  });
}

describe('saving', () => {
  test('a graph is stored at its first edit, and a burst of edits ends on the last', async () => {
    const { openTab, titles } = browser();
    const tab = await openTab('new');
    await tab.autosave.flush();
    expect([tab.autosave.state.phase, await titles()]).toEqual(['untouched', []]);

    ['a', 'b', 'c'].forEach(tab.edit);
    expect(tab.autosave.state.phase).toBe('saving');
    await tab.autosave.flush();
    expect([tab.autosave.state.phase, await titles()]).toEqual(['saved', ['c']]);
  });

  test('fields that this version does not know come back', async () => {
    const { library } = browser();
    const graph = { ...emptyGraph('x'), future: [1], nodes: [{ id: 'a', type: 'to.come', colour: 'red' }] };
    expect((await library.load((await library.add(graph)).id)).graph).toEqual(graph);
  });

  test('a full store is reported, the edit waits in the journal, and a retry saves it', async () => {
    const { openTab, titles, journal } = browser();
    const tab = await openTab('new');
    const full = fillTheDisk();
    await tab.save('precious');
    expect(tab.autosave.state.reason.en).toMatch(/full\. Download/);
    expect(journal.edits().map(({ graph }) => graph.title)).toEqual(['precious']);

    full.mockRestore();
    await tab.autosave.flush();
    expect([tab.autosave.state.phase, await titles(), journal.edits()]).toEqual(['saved', ['precious'], []]);
  });

  test('a dead connection is replaced', async () => {
    const { openTab, titles } = browser();
    const tab = await openTab('new');
    const spy = vi.spyOn(IDBDatabase.prototype, 'transaction');
    await tab.save('a');
    spy.mock.contexts[0].close();
    await tab.save('b');
    expect(await titles()).toEqual(['b']);
  });

  test('with no journal either, the tab knows that it must not close', async () => {
    const { openTab, storage } = browser();
    const tab = await openTab('new');
    storage.setItem = () => {
      throw new Error('forbidden');
    };
    expect(tab.autosave.secure()).toBe(true);
    fillTheDisk();
    await tab.save('a');
    expect(tab.autosave.secure()).toBe(false);
  });
});

describe('a tab that closes during a save', () => {
  async function closeWhileSaving(tab, title) {
    tab.library.save = () => new Promise(() => {});
    tab.edit(title);
    tab.autosave.secure();
  }

  test('leaves its edit for the next visit', async () => {
    const { openTab, add, journal, library, titles } = browser();
    await closeWhileSaving(await openTab(await add('old')), 'last words');
    await journal.replay(library);
    expect([await titles(), journal.edits()]).toEqual([['last words'], []]);
  });

  test('is in no conflict with its own earlier write, which landed unheard', async () => {
    const { openTab, add, journal, library, titles } = browser();
    const tab = await openTab(await add('old'));
    let landed;
    tab.library.save = (edit) => ((landed = library.save(edit)), new Promise(() => {}));
    ['first', 'second'].forEach(tab.edit);
    tab.autosave.secure();
    await landed;
    await journal.replay(library);
    expect(await titles()).toEqual(['second']);
  });

  test('does not overwrite what another tab saved since', async () => {
    const { openTab, add, journal, library, titles } = browser();
    const id = await add('old');
    await closeWhileSaving(await openTab(id), 'closed tab');
    await (await openTab(id)).save('other tab');
    expect((await journal.replay(library)).get(id).id).not.toBe(id);
    expect(await titles()).toEqual(['closed tab', 'other tab']);
  });

  test('an entry replayed late never undoes a newer edit', async () => {
    const { openTab, journal, library, titles } = browser();
    const tab = await openTab('new');
    tab.edit('older');
    tab.autosave.secure();
    const [entry] = journal.edits();
    await tab.save('newer');
    await library.save(entry);
    expect(await titles()).toEqual(['newer']);
  });
});

describe('two tabs', () => {
  async function twoTabs() {
    const profile = browser();
    const id = await profile.add('start');
    return { ...profile, id, one: await profile.openTab(id), two: await profile.openTab(id) };
  }

  test('an idle tab hears of an edit, follows it, and can then edit', async () => {
    const { one, two, id, titles } = await twoTabs();
    const heard = new Promise((resolve) => two.library.onChangeElsewhere(resolve));
    await one.save('from one');
    expect(await heard).toBe(id);
    await two.follow();
    expect(two.graph.title).toBe('from one');
    await two.save('from two');
    expect([await titles(), two.splits]).toEqual([['from two'], []]);
  });

  test('edits on the same version are both kept, and each tab carries on with its own', async () => {
    const { one, two, id, titles, library } = await twoTabs();
    await Promise.all([one.save('one'), two.save('two')]);
    expect([one.splits, two.splits]).toEqual([[], [two.autosave.id]]);
    expect((await library.load(two.autosave.id)).splitFrom).toBe(id);
    await Promise.all([one.save('one again'), two.save('two again')]);
    expect(await titles()).toEqual(['one again', 'two again']);
  });

  test('the same edit in both is no conflict', async () => {
    const { one, two, titles } = await twoTabs();
    await Promise.all([one.save('same'), two.save('same')]);
    expect(await titles()).toEqual(['same']);
  });

  test('an edit made while following is not replaced', async () => {
    const { one, two, titles } = await twoTabs();
    await one.save('one');
    await two.follow(async (graph) => (await two.save('two'), graph));
    expect([two.graph.title, await titles()]).toEqual(['two', ['one', 'two']]);
  });

  test('editing a graph that another tab deleted brings it back', async () => {
    const { one, id, library } = await twoTabs();
    await library.delete(id);
    await one.save('still wanted');
    await library.erase(id);
    expect((await library.load(id)).deletedAt).toBeUndefined();
  });

  test('in any order of edits and followings, every edit ends in some saved graph', async () => {
    const steps = fc.array(fc.tuple(fc.nat(1), fc.constantFrom('edit', 'follow', 'wait')), { maxLength: 14 });
    const property = fc.asyncProperty(steps, async (sequence) => {
      const { one, two, titles } = await twoTabs();
      const marks = [];
      const pending = sequence.map(() => undefined);
      for (const [index, [which, action]] of sequence.entries()) {
        const tab = [one, two][which];
        if (action === 'follow') pending[index] = tab.follow();
        if (action === 'wait') await Promise.all([tab.autosave.flush(), ...pending]);
        if (action === 'edit') tab.edit(tab.graph.title + marks[marks.push(`<${index}>`) - 1]);
      }
      await Promise.all([one.autosave.flush(), two.autosave.flush(), ...pending]);
      const everything = (await titles()).join();
      expect(marks.filter((mark) => !everything.includes(mark))).toEqual([]);
    });
    await fc.assert(property, { seed: 7, numRuns: 60 });
  });
});

describe('the library', () => {
  const sound = { record: 1, revision: { writer: 'w', edit: 1 }, savedAt: 1, graph: emptyGraph('x') };

  test.each([
    ['no object', 'rubbish', /damaged/],
    ['no graph', { ...sound, graph: undefined }, /damaged/],
    ['a broken graph', { ...sound, graph: { ...sound.graph, nodes: 3 } }, /damaged: nodes/],
    ['a newer record', { record: 2, anything: true }, /newer Nudo/],
    ['a newer graph', { ...sound, graph: { ...sound.graph, version: 2 } }, /newer Nudo/],
  ])('a record with %s is reported and left untouched', async (_, stored, message) => {
    const { library, database, openTab, titles } = browser();
    await database.set('graph/id', sound);
    const tab = await openTab('id');
    await database.set('graph/id', stored);

    await expect(library.load('id')).rejects.toThrow(message);
    await expect(library.delete('id')).rejects.toThrow(message);
    expect((await library.list())[0].problem.en).toMatch(message);
    await tab.save('mine');
    expect(await library.loadRaw('id')).toEqual(stored);
    expect(await titles()).toContain('mine');
  });

  test('a deleted graph can be restored, until it is erased with its snapshots', async () => {
    const { library, add, clock } = browser();
    const id = await add('x');
    await library.snapshots.take(id, emptyGraph('earlier'));
    await library.delete(id);
    expect((await library.load(id)).deletedAt).toBe(clock.now);
    await library.restore(id);
    expect((await library.load(id)).deletedAt).toBeUndefined();
    await library.delete(id);
    await library.erase(id);
    expect([await library.list(), (await library.snapshots.list(id)).snapshots]).toEqual([[], []]);
  });

  test('the last graph is the one last opened, or else the newest that is not deleted', async () => {
    const { library, add, clock } = browser();
    expect(await library.lastOpened()).toBeUndefined();
    const older = await add('older');
    clock.now++;
    const newer = await add('newer');
    await library.markOpened(older);
    expect(await library.lastOpened()).toBe(older);
    await library.delete(older);
    expect(await library.lastOpened()).toBe(newer);
  });
});

describe('snapshots', () => {
  test('one is taken before the first edit, and then at most every five minutes', async () => {
    const { openTab, library, clock } = browser();
    const tab = await openTab('id');
    const taken = async () => (await library.snapshots.list('id')).snapshots.map(({ graph }) => graph.title);
    for (const title of ['a', 'b', 'c']) {
      await tab.save(title);
      await vi.waitFor(async () => expect(await taken()).toContain('start'), { interval: 1 });
      clock.now += 3 * MINUTE;
    }
    await vi.waitFor(async () => expect(await taken()).toEqual(['b', 'start']), { interval: 1 });
  });

  test('a repeated state is taken again only with a name', async () => {
    const { library, clock } = browser();
    for (const name of [undefined, undefined, 'Issued']) {
      await library.snapshots.take('id', emptyGraph('x'), name);
      clock.now++;
    }
    const { snapshots } = await library.snapshots.list('id');
    expect(snapshots.map(({ name }) => name)).toEqual(['Issued', undefined]);
  });

  test('two days of snapshots, ten minutes apart, thin to 5 recent, 24 hourly and 2 daily', () => {
    const now = 1000 * DAY;
    const all = Array.from({ length: 288 }, (_, step) => ({ takenAt: now - (step + 1) * 10 * MINUTE }));
    expect(all.length - surplusSnapshots(all, now).length).toBe(5 + 24 + 2);
  });

  test('thinning spares the named, the recent, the first and the newest, and is stable', () => {
    const now = 1000 * DAY;
    const ages = fc.uniqueArray(fc.oneof(fc.nat(3 * HOUR), fc.nat(90 * DAY)), {
      minLength: 1,
      size: 'large',
    });
    const property = fc.property(ages, (list) => {
      const all = list.map((age) => ({ takenAt: now - age, name: age % 5 === 0 ? 'named' : undefined }));
      const surplus = surplusSnapshots(all, now);
      const ends = [Math.min(...list), Math.max(...list)];
      for (const { takenAt, name } of surplus) {
        expect([name, now - takenAt >= HOUR, ends.includes(now - takenAt)]).toEqual([undefined, true, false]);
      }
      const kept = all.filter((snapshot) => !surplus.includes(snapshot));
      expect(surplusSnapshots(kept, now)).toEqual([]);
    });
    fc.assert(property, { seed: 7, numRuns: 50 });
  });
});
