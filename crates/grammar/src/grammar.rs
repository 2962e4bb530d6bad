//! A context-free grammar.

use crate::{Map, Production, Set, Terminal, Variable};

/// A start symbol and distinct productions, those of one head next to each other.
///
/// Two grammars are equal when they have the same start symbol and the same productions in any order.
#[derive(Clone, Debug)]
pub struct Grammar {
    start: Variable,
    productions: Vec<Production>,
    lines: Map<Variable, std::ops::Range<usize>>,
}

impl Grammar {
    /// Drops repeated productions and gathers the rest by head, in the order in which the heads first appear.
    pub fn new(start: Variable, productions: impl IntoIterator<Item = Production>) -> Self {
        let distinct: Set<Production> = productions.into_iter().collect();
        Self::of_distinct(start, distinct.into_iter().collect())
    }

    /// As [`Grammar::new`], for productions that are known to differ.
    pub fn of_distinct(start: Variable, productions: Vec<Production>) -> Self {
        let (mut lines, mut end) = (Map::default(), 0);
        for line in productions.chunk_by(|one, next| one.head == next.head) {
            end += line.len();
            if lines.insert(line[0].head.clone(), end - line.len()..end).is_some() {
                return Self::of_distinct(start, gathered(productions));
            }
        }
        Self { start, productions, lines }
    }

    /// The start symbol. It may have no productions.
    pub fn start(&self) -> &Variable {
        &self.start
    }

    /// Every production, as listed.
    pub fn productions(&self) -> &[Production] {
        &self.productions
    }

    /// The productions of one variable.
    pub fn productions_of(&self, head: &Variable) -> &[Production] {
        self.lines.get(head).map_or(&[], |line| &self.productions[line.clone()])
    }

    /// Whether `production` is one of its productions.
    pub fn contains(&self, production: &Production) -> bool {
        self.productions_of(&production.head).contains(production)
    }

    /// Each variable that has productions, with them.
    pub fn lines(&self) -> impl Iterator<Item = (&Variable, &[Production])> {
        self.lines.iter().map(|(head, line)| (head, &self.productions[line.clone()]))
    }

    /// The start symbol, then the other heads as listed, then the variables without productions.
    pub fn variables(&self) -> Set<Variable> {
        let used = self.productions.iter().flat_map(Production::variables);
        std::iter::once(&self.start).chain(self.lines.keys()).chain(used).cloned().collect()
    }

    /// The terminals, in alphabetical order.
    pub fn terminals(&self) -> Vec<Terminal> {
        let distinct: Set<&Terminal> = self.productions.iter().flat_map(Production::terminals).collect();
        let mut terminals: Vec<Terminal> = distinct.into_iter().cloned().collect();
        let folded = |terminal: &Terminal| (terminal.text().to_ascii_lowercase(), terminal.text().to_owned());
        terminals.sort_by_cached_key(folded);
        terminals
    }

    /// Whether the start symbol stands on a right-hand side.
    pub fn start_is_used(&self) -> bool {
        self.productions.iter().flat_map(Production::variables).any(|variable| *variable == self.start)
    }
}

/// The productions with those of one head next to each other.
fn gathered(productions: Vec<Production>) -> Vec<Production> {
    let mut by_head: Map<Variable, Vec<Production>> = Map::default();
    for production in productions {
        by_head.entry(production.head.clone()).or_default().push(production);
    }
    by_head.into_values().flatten().collect()
}

impl PartialEq for Grammar {
    fn eq(&self, other: &Self) -> bool {
        let ours: Set<&Production> = self.productions.iter().collect();
        self.start == other.start
            && ours.len() == other.productions.len()
            && other.productions.iter().all(|production| ours.contains(production))
    }
}

impl Eq for Grammar {}
