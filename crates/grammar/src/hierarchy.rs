//! The Chomsky hierarchy, for grammars whose heads may have several symbols.

use crate::{Production, Symbol, Variable, spell};
use std::fmt;

/// `head → body` in an unrestricted grammar. The head holds at least one variable.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Rewrite {
    /// The left-hand side.
    pub head: Vec<Symbol>,
    /// The right-hand side.
    pub body: Vec<Symbol>,
}

impl Rewrite {
    /// The same production, if its head is one variable.
    pub fn context_free(&self) -> Option<Production> {
        Some(Production::new(self.lone_head()?.clone(), self.body.iter().cloned()))
    }

    /// The head, if it is one variable.
    pub fn lone_head(&self) -> Option<&Variable> {
        self.head.first()?.variable().filter(|_| self.head.len() == 1)
    }

    /// Whether it is αAβ → αγβ with γ not empty.
    fn keeps_context(&self) -> bool {
        let (head, body) = (&self.head, &self.body);
        let prefix = head.iter().zip(body).take_while(|(a, b)| a == b).count();
        let suffix = head.iter().rev().zip(body.iter().rev()).take_while(|(a, b)| a == b).count();
        let fits = |at: usize| at <= prefix && head.len() - 1 - at <= suffix && head[at].variable().is_some();
        body.len() >= head.len() && (0..head.len()).any(fits)
    }
}

impl From<&Production> for Rewrite {
    fn from(production: &Production) -> Self {
        Self { head: vec![production.head.clone().into()], body: production.body.to_vec() }
    }
}

impl fmt::Display for Rewrite {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} → {}", spell(&self.head), spell(&self.body))
    }
}

/// A class of the hierarchy. `as u8` gives its number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum ChomskyType {
    /// Type 0: α → β.
    Unrestricted,
    /// Type 1: αAβ → αγβ with γ not empty, and S → ε if S is on no right-hand side.
    ContextSensitive,
    /// Type 2: A → γ.
    ContextFree,
    /// Type 3: A → a and A → aB, and S → ε if S is on no right-hand side.
    Regular,
}

impl ChomskyType {
    /// Its number, from 0 to 3.
    pub fn number(self) -> u8 {
        self as u8
    }

    /// What its grammars are called.
    pub fn name(self) -> &'static str {
        ["unrestricted", "context-sensitive", "context-free", "regular"][self as usize]
    }

    /// What its languages are called.
    pub fn language(self) -> &'static str {
        if self == Self::Unrestricted { "recursively enumerable" } else { self.name() }
    }

    /// The machine that accepts its languages.
    pub fn automaton(self) -> &'static str {
        [
            "Turing machine",
            "non-deterministic linear-bounded automaton",
            "non-deterministic pushdown automaton",
            "finite automaton",
        ][self as usize]
    }
}

/// Where a grammar stands in the hierarchy, and why.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Classification {
    /// The highest type whose form every production has.
    pub chomsky_type: ChomskyType,
    /// The first production that keeps the grammar out of the next type. A regular grammar has none.
    pub obstacle: Option<Rewrite>,
    /// Whether every production is A → w or A → Bw for a string w of terminals. Its language is then regular.
    pub left_linear: bool,
    /// Whether every production is A → w or A → wB. Its language is then regular.
    pub right_linear: bool,
    /// Whether no body is shorter than its head, S → ε as in type 1 aside. Its language is then context-sensitive.
    pub non_contracting: bool,
}

/// Classifies the grammar with this start symbol and these productions.
pub fn classify(start: &Variable, rewrites: &[Rewrite]) -> Classification {
    let start_is_used = rewrites.iter().flat_map(|rewrite| &rewrite.body).any(|s| s.variable() == Some(start));
    let excused = |rewrite: &Rewrite| rewrite.body.is_empty() && !start_is_used && rewrite.lone_head() == Some(start);
    let first_not = |fits: &dyn Fn(&Rewrite) -> bool| rewrites.iter().find(|r| !fits(r) && !excused(r));
    let regular = |rewrite: &Rewrite| {
        matches!(rewrite.body[..], [Symbol::Terminal(_)] | [Symbol::Terminal(_), Symbol::Variable(_)])
    };

    let wide = first_not(&|rewrite| rewrite.lone_head().is_some());
    let (chomsky_type, obstacle) = match wide {
        None => first_not(&regular).map_or((ChomskyType::Regular, None), |r| (ChomskyType::ContextFree, Some(r))),
        Some(_) => first_not(&Rewrite::keeps_context)
            .map_or((ChomskyType::ContextSensitive, wide), |r| (ChomskyType::Unrestricted, Some(r))),
    };
    let is_terminal = |symbol: &Symbol| symbol.terminal().is_some();
    Classification {
        chomsky_type,
        obstacle: obstacle.cloned(),
        left_linear: wide.is_none() && rewrites.iter().all(|r| r.body.iter().skip(1).all(is_terminal)),
        right_linear: wide.is_none() && rewrites.iter().all(|r| r.body.iter().rev().skip(1).all(is_terminal)),
        non_contracting: first_not(&|rewrite| rewrite.body.len() >= rewrite.head.len()).is_none(),
    }
}
