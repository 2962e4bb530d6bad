//! Looks for the shortest words other than ε that tell two languages apart.

use crate::language::{Binary, Budget, WordSet, WordSets, WordsByLength};
use chalkform_grammar::{Grammar, Set, Terminal};

/// The search goes no further than this length.
pub(crate) const LONGEST: usize = 64;
const SPELLING_WORK: usize = 1_000_000;

/// How far a search goes.
#[derive(Clone, Copy)]
pub(crate) struct Effort {
    pub length: usize,
    work: usize,
}

impl Effort {
    /// Enough for most grammars of a classroom, and for most wrong answers.
    pub const QUICK: Self = Self { length: LONGEST, work: 1_000_000 };
    /// For where a proof is likely, and the quick search follows if there is none.
    pub const BRIEF: Self = Self { length: 12, work: 100_000 };
    /// For trying many grammars, most of which are wrong.
    pub const GLANCE: Self = Self { length: 8, work: 60_000 };
    /// For where the quick search ends early, and there is no proof.
    pub const THOROUGH: Self = Self { length: 12, work: 10_000_000 };
}

#[derive(Clone, Default)]
pub(crate) struct Comparison {
    /// All words of at most this length were compared.
    pub up_to: usize,
    /// For each grammar, its first word that the other lacks: the shortest, then by the alphabet.
    pub only_in: [Option<Vec<Terminal>>; 2],
}

impl Comparison {
    pub fn agrees(&self) -> bool {
        self.only_in == [None, None]
    }
}

pub(crate) fn compare(grammars: [&Grammar; 2], effort: Effort) -> Comparison {
    let alphabet: Set<Terminal> = grammars.into_iter().flat_map(Grammar::terminals).collect();
    let spell = |word: Vec<usize>| word.into_iter().map(|letter| alphabet[letter].clone()).collect();
    let binaries = grammars.map(|grammar| Binary::new(grammar, &alphabet));
    let mut sets = WordSets::new(Budget(effort.work));
    let mut languages = binaries.each_ref().map(|binary| WordsByLength::new(binary, &mut sets));
    let mut found = Comparison::default();
    while found.up_to < effort.length && found.only_in.iter().any(Option::is_none) {
        let Some(differences) = next_differences(&mut languages, &mut sets) else { break };
        found.up_to += 1;
        for (first, words) in found.only_in.iter_mut().zip(differences).filter(|(first, _)| first.is_none()) {
            *first = sets.first_words(words, 1).pop().map(spell);
        }
    }
    // However far the search got, a word that is shorter than all those of the other language is a difference.
    let least = binaries.each_ref().map(|binary| binary.least_length(binary.start));
    for side in (0..2).filter(|&side| 0 < least[side] && least[side] < least[1 - side]) {
        if found.only_in[side].is_none() {
            found.only_in[side] = binaries[side].shortest_word(binaries[side].start, Budget(SPELLING_WORK)).map(spell);
        }
    }
    found
}

fn next_differences([one, other]: &mut [WordsByLength; 2], sets: &mut WordSets) -> Option<[WordSet; 2]> {
    let (one, other) = (one.next(sets)?, other.next(sets)?);
    Some([sets.difference(one, other)?, sets.difference(other, one)?])
}
