//! Looks for a long word that tells two languages apart: the shortest through each production and each pair of them.
//!
//! One changed production of a large grammar may show in no word that a search by length can reach.

use crate::language::{Binary, Budget, Recognizer};
use chalkform_grammar::{Grammar, Map, Production, Set, Symbol, Terminal, Variable};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

const WORK: usize = 6_000_000;
const LONGEST_WORD: usize = 200;

type Word = Vec<Terminal>;

/// The shortest word of each variable of a grammar, and the shortest text around it.
struct Shortest {
    grammar: Grammar,
    words: Map<Variable, Word>,
    around: Map<Variable, [Word; 2]>,
}

/// A word of `grammar`, other than ε, that `other` lacks.
pub(super) fn uncovered(grammar: &Grammar, other: &Grammar) -> Option<Word> {
    let (shortest, mut budget) = (Shortest::new(grammar), Budget(WORK));
    let (recognizer, shared) = (Recognizer::new(other), other.productions().iter().collect::<Set<_>>());
    let mut productions: Vec<&Production> = shortest.grammar.productions().iter().collect();
    productions.sort_by_key(|production| shared.contains(production));
    let mut tried = Set::default();
    for production in productions {
        let mut words = shortest.through(production, &mut budget)?;
        words.sort_by_key(Vec::len);
        for word in words.into_iter().filter(|word| !word.is_empty() && tried.insert(word.clone())) {
            if !recognizer.accepts(&word, &mut budget)? {
                return Some(word);
            }
        }
    }
    None
}

/// Short words that use the productions of `heads`, and then the others.
pub(crate) fn words_through(grammar: &Grammar, heads: &Set<&Variable>) -> impl Iterator<Item = Word> + use<> {
    let (shortest, mut budget) = (Shortest::new(grammar), Budget(WORK));
    let mut productions = shortest.grammar.productions().to_vec();
    productions.sort_by_key(|production| !heads.contains(&production.head));
    productions.into_iter().map_while(move |production| shortest.through(&production, &mut budget)).flatten()
}

impl Shortest {
    fn new(grammar: &Grammar) -> Self {
        let alphabet: Set<Terminal> = grammar.terminals().into_iter().collect();
        let binary = Binary::new(grammar, &alphabet);
        let word = |(at, variable): (usize, Variable)| {
            let word = binary.shortest_word(binary.start + at, Budget(4 * LONGEST_WORD))?;
            Some((variable, word.into_iter().map(|letter| alphabet[letter].clone()).collect()))
        };
        let words = binary.grammar.variables().into_iter().enumerate().filter_map(word).collect();
        let mut shortest = Self { grammar: binary.grammar, words, around: Map::default() };
        shortest.around = shortest.surroundings();
        shortest
    }

    /// Dijkstra's algorithm, from the start symbol down.
    fn surroundings(&self) -> Map<Variable, [Word; 2]> {
        let mut found: Map<Variable, [Word; 2]> = Map::default();
        let mut offers = vec![(self.grammar.start().clone(), [Word::new(), Word::new()])];
        let (mut queue, mut least) = (BinaryHeap::from([Reverse((0, 0))]), Map::default());
        while let Some(Reverse((_, offer))) = queue.pop() {
            let (head, [before, after]) = offers[offer].clone();
            if found.contains_key(&head) {
                continue;
            }
            for body in
                self.grammar.productions_of(&head).iter().map(|it| &it.body).filter(|it| it.len() <= LONGEST_WORD)
            {
                for (at, variable) in body.iter().enumerate().filter_map(|(at, it)| Some((at, it.variable()?))) {
                    let Some((left, right)) = self.spell(&body[..at]).zip(self.spell(&body[at + 1..])) else {
                        continue;
                    };
                    let length = before.len() + left.len() + right.len() + after.len();
                    if length < *least.get(variable).unwrap_or(&LONGEST_WORD) {
                        least.insert(variable.clone(), length);
                        queue.push(Reverse((length, offers.len())));
                        offers.push((variable.clone(), [[&before[..], &left].concat(), [&right[..], &after].concat()]));
                    }
                }
            }
            found.insert(head, [before, after]);
        }
        found
    }

    fn spell(&self, symbols: &[Symbol]) -> Option<Word> {
        let mut word = Word::new();
        for symbol in symbols {
            match symbol {
                Symbol::Terminal(terminal) => word.push(terminal.clone()),
                Symbol::Variable(variable) => word.extend_from_slice(self.words.get(variable)?),
            }
            if word.len() > LONGEST_WORD {
                return None;
            }
        }
        Some(word)
    }

    /// The shortest word that uses `production`, and the shortest for each production that can follow in each place.
    fn through(&self, production: &Production, budget: &mut Budget) -> Option<Vec<Word>> {
        let (body, mut words) = (&production.body, Vec::new());
        let Some([before, after]) = self.around.get(&production.head) else { return Some(words) };
        let mut add = |symbols: &[Symbol]| {
            let word = self.spell(symbols).map(|middle| [&before[..], &middle, after].concat());
            budget.spend(symbols.len() + word.as_ref().map_or(LONGEST_WORD, Vec::len) / 4)?;
            words.extend(word);
            Some(())
        };
        add(body)?;
        for (at, variable) in body.iter().enumerate().filter_map(|(at, it)| Some((at, it.variable()?))) {
            for child in self.grammar.productions_of(variable) {
                add(&[&body[..at], &child.body, &body[at + 1..]].concat())?;
            }
        }
        Some(words)
    }
}
