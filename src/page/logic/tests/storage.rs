use crate::page::logic::storage::Worth::{Handiwork, Import, Nothing};
use crate::page::logic::storage::{Full, KeyValues, SaveOutcome, SavedDrawings, WorkId};
use std::cell::RefCell;
use std::collections::BTreeMap;

/// Storage that holds at most `quota` characters, in its keys and texts together.
struct Memory {
    quota: usize,
    texts: RefCell<BTreeMap<String, String>>,
}

impl Memory {
    fn new(quota: usize) -> Self {
        Self { quota, texts: RefCell::default() }
    }
}

impl KeyValues for &Memory {
    fn get(&self, key: &str) -> Option<String> {
        self.texts.borrow().get(key).cloned()
    }

    fn set(&self, key: &str, text: &str) -> bool {
        let mut after = self.texts.borrow().clone();
        after.insert(key.into(), text.into());
        let fits = after.iter().map(|(key, text)| key.len() + text.len()).sum::<usize>() <= self.quota;
        if fits {
            self.texts.replace(after);
        }
        fits
    }

    fn remove(&self, key: &str) {
        self.texts.borrow_mut().remove(key);
    }

    fn keys(&self) -> Vec<String> {
        self.texts.borrow().keys().cloned().collect()
    }
}

/// What a tab that is opened now would find, newest first.
fn stored(memory: &Memory) -> Vec<String> {
    let drawings = SavedDrawings::new(memory);
    drawings.entries().iter().map(|entry| drawings.read(entry).unwrap()).collect()
}

#[test]
fn an_edit_overwrites_its_own_drawing_and_anything_else_makes_it_an_earlier_one() {
    let memory = Memory::new(10_000);
    let (mut tab, [mine, example, other]) =
        (SavedDrawings::new(&memory), [(); 3].map(|()| WorkId::default()));
    tab.save(mine, "mine", Handiwork, 1).unwrap();
    tab.save(mine, "mine, edited", Handiwork, 2).unwrap();
    assert_eq!(stored(&memory), ["mine, edited"]);
    tab.save(example, "example", Nothing, 3).unwrap();
    assert_eq!(stored(&memory), ["example", "mine, edited"]);
    assert_eq!(tab.save(other, "import", Handiwork, 4), Ok(SaveOutcome::default()));
    assert_eq!(stored(&memory), ["import", "mine, edited"]);
    // Going back to earlier work takes it out of the earlier ones, even with the clock put back.
    tab.save(mine, "mine, edited again", Handiwork, 0).unwrap();
    assert_eq!(stored(&memory), ["mine, edited again", "import"]);
    assert!(tab.is_latest(mine) && !tab.is_latest(other));
}

#[test]
fn tabs_that_take_turns_keep_one_drawing_each_and_hear_of_the_other() {
    let memory = Memory::new(10_000);
    let mut tabs = [(); 2].map(|()| (SavedDrawings::new(&memory), WorkId::default()));
    for turn in 0..6 {
        let (tab, work) = &mut tabs[turn % 2];
        let outcome = tab.save(*work, &format!("turn {turn}"), Handiwork, 7).unwrap();
        assert_eq!(outcome.moved_unseen, turn > 0);
    }
    assert_eq!(stored(&memory), ["turn 5", "turn 4"]);
}

#[test]
fn only_work_makes_the_oldest_give_way_and_a_failed_save_changes_nothing() {
    let memory = Memory::new(3500);
    let mut tab = SavedDrawings::new(&memory);
    let mut save = |letter: &str, size, worth| tab.save(WorkId::default(), &letter.repeat(size), worth, 1);
    for letter in ["a", "b", "c"] {
        save(letter, 1000, Handiwork).unwrap();
    }
    let before = memory.texts.borrow().clone();
    assert_eq!(save("x", 1000, Nothing), Err(Full));
    assert_eq!(save("y", 3000, Handiwork), Err(Full));
    assert_eq!(*memory.texts.borrow(), before);
    assert_eq!(save("d", 1000, Handiwork).unwrap().evicted, 1);
    assert_eq!(stored(&memory), ["d", "c", "b"].map(|letter| letter.repeat(1000)));
}

#[test]
fn whatever_three_tabs_do_the_last_state_of_all_their_work_stays_stored() {
    let (memory, mut rng) = (Memory::new(usize::MAX), fastrand::Rng::with_seed(9));
    let mut tabs = [(); 3].map(|()| (SavedDrawings::new(&memory), WorkId::default(), String::new()));
    let mut owed: Vec<String> = Vec::new();
    for step in 0..300 {
        let (tab, work, text) = &mut tabs[rng.usize(0..3)];
        match rng.usize(0..4) {
            0 => {
                let all = stored(&memory);
                (*work, *text) = (WorkId::default(), rng.choice(all).unwrap_or_default());
                tab.adopt(*work, text);
            }
            1 => {
                (*work, *text) = (WorkId::default(), format!("example {}", step % 2));
                tab.save(*work, text, Nothing, step).unwrap();
            }
            _ => {
                owed.retain(|earlier| earlier != text);
                *text = format!("edit {step}");
                owed.push(text.clone());
                tab.save(*work, text, Handiwork, step).unwrap();
            }
        }
        let all = stored(&memory);
        assert!(owed.iter().all(|text| all.contains(text)), "step {step}");
    }
    assert!(owed.len() > 20);
}

#[test]
fn imports_make_way_before_older_handiwork_and_never_push_it_out() {
    let memory = Memory::new(3600);
    let mut tab = SavedDrawings::new(&memory);
    let mut save = |letter: &str, size, worth| tab.save(WorkId::default(), &letter.repeat(size), worth, 1);
    let letters = || stored(&memory).iter().map(|text| &text[..1]).collect::<String>();
    save("h", 1000, Handiwork).unwrap();
    for letter in ["a", "b", "c", "d"] {
        save(letter, 1000, Import).unwrap();
    }
    assert_eq!(letters(), "dch");
    assert_eq!((save("x", 3000, Import), letters()), (Err(Full), "dch".into()));
    save("k", 2000, Handiwork).unwrap();
    assert_eq!(letters(), "kh");
}

#[test]
fn a_deleted_drawing_can_be_put_back() {
    let memory = Memory::new(10_000);
    let mut tab = SavedDrawings::new(&memory);
    ["a", "b", "c"].into_iter().for_each(|text| _ = tab.save(WorkId::default(), text, Handiwork, 1));
    let taken = tab.take(&tab.entries()[1]).unwrap();
    assert_eq!(stored(&memory), ["c", "a"]);
    assert!(tab.put_back(&taken, 9));
    assert_eq!(stored(&memory), ["c", "b", "a"]);
}
