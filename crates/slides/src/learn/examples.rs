//! The gallery of examples.

use super::Example;
use chalkform_engine::Method::{Chains, Compact, Lecture, Sipser, Textbook};
use chalkform_engine::{Empty, Method, Options};
use chalkform_grammar::Form::{self, Cnf, Epsilon, Gnf, LeftRecursion, Unit, Useless};

/// An example as the tables below list it.
struct Entry {
    key: &'static str,
    title: &'static str,
    teaches: &'static str,
    grammar: &'static str,
    conversion: (Form, Method, Flag),
}

#[derive(Clone, Copy, PartialEq)]
enum Flag {
    Usual,
    KeepUseless,
    DropEmpty,
}

use Flag::{DropEmpty, KeepUseless, Usual};

/// The examples, group by group. The first is the one to open on.
pub fn examples() -> Vec<Example> {
    let groups = [
        ("Chomsky normal form", CHOMSKY),
        ("Greibach normal form", GREIBACH),
        ("One procedure", PROCEDURES),
        ("Classics", CLASSICS),
    ];
    groups.iter().flat_map(|(group, entries)| entries.iter().map(|entry| entry.example(group))).collect()
}

impl Entry {
    fn example(&self, group: &str) -> Example {
        let (target, method, flag) = self.conversion;
        let (empty, keep_useless) = ((flag == DropEmpty).then_some(Empty::Drop), flag == KeepUseless);
        Example {
            key: self.key.into(),
            title: self.title.into(),
            teaches: self.teaches.into(),
            group: group.into(),
            grammar: self.grammar.into(),
            options: Options { target, method, empty, keep_useless, order: Vec::new() },
        }
    }
}

const THREE_IN_A_CYCLE: &str = "A1 -> A2 A3\nA2 -> A3 A1 | b\nA3 -> A1 A2 | a";

const CHOMSKY: &[Entry] = &[
    Entry {
        key: "all-nullable",
        title: "Everything can vanish",
        teaches: "Removing ε-productions makes unit productions, and ε leaves the language.",
        grammar: "S -> ABA\nA -> aA | ε\nB -> bB | ε",
        conversion: (Cnf, Lecture, Usual),
    },
    Entry {
        key: "lone-terminals",
        title: "Lone terminals stay",
        teaches: "A terminal is replaced only where it stands beside another symbol.",
        grammar: "S -> aSa | bSb | a | b | aa | bb",
        conversion: (Cnf, Lecture, Usual),
    },
    Entry {
        key: "equal-counts",
        title: "As many a as b",
        teaches: "A simplified grammar needs just two steps: replace terminals, then break.",
        grammar: "S -> bA | aB\nA -> bAA | aS | a\nB -> aBB | bS | b",
        conversion: (Cnf, Lecture, Usual),
    },
    Entry {
        key: "repeated-bodies",
        title: "The same body twice",
        teaches: "A body that arrives by two unit productions is written once.",
        grammar: "S -> ABA\nA -> aA | bA | ε\nB -> bB | aA | ε",
        conversion: (Cnf, Lecture, Usual),
    },
    Entry {
        key: "every-phase",
        title: "Work for every phase",
        teaches: "B and D derive ε, C derives no word, and A is then cut off.",
        grammar: "S -> ABC | BaB\nA -> aA | BaC | aaa\nB -> bBb | a | D\nC -> CA | AC\nD -> ε",
        conversion: (Cnf, Lecture, Usual),
    },
    Entry {
        key: "cascade",
        title: "A cascade of pairs",
        teaches: "A body of four variables becomes three productions.",
        grammar: "A -> PQRS",
        conversion: (Cnf, Lecture, KeepUseless),
    },
    Entry {
        key: "cascade-with-terminal",
        title: "A terminal in the cascade",
        teaches: "The terminal gets its variable before the body is broken.",
        grammar: "A -> PQaR",
        conversion: (Cnf, Lecture, KeepUseless),
    },
    Entry {
        key: "named-terminals",
        title: "Variables named after terminals",
        teaches: "Each new variable carries its terminal as an index.",
        grammar: "S -> bA | aB\nA -> bAA | aS | a\nB -> aBB | bS | a",
        conversion: (Cnf, Textbook, Usual),
    },
    Entry {
        key: "one-word",
        title: "A language of one word",
        teaches: "Three short productions grow to eight, and still derive only aabaabca.",
        grammar: "S -> ABa\nA -> aab\nB -> Ac",
        conversion: (Cnf, Textbook, Usual),
    },
    Entry {
        key: "many-variants",
        title: "Many variants of one body",
        teaches: "Three nullable places give eight choices, and some of them coincide.",
        grammar: "S -> AACD\nA -> aAb | ε\nC -> aC | a\nD -> aDa | bDb | ε",
        conversion: (Cnf, Textbook, Usual),
    },
    Entry {
        key: "one-at-a-time",
        title: "One rule at a time",
        teaches: "A new start variable comes first; then ε-rules and unit rules go one by one.",
        grammar: "S -> ASA | aB\nA -> B | S\nB -> b | ε",
        conversion: (Cnf, Sipser, Usual),
    },
    Entry {
        key: "chain-sets",
        title: "Chain sets and telling names",
        teaches: "Chain sets remove unit productions, and each new name says what it derives.",
        grammar: "S -> A | C\nA -> aA | <B=C>\n<B=C> -> b<B=C>c | λ\nC -> Cc | <A=B>\n<A=B> -> a<A=B>b | λ",
        conversion: (Cnf, Chains, Usual),
    },
];

const GREIBACH: &[Entry] = &[
    Entry {
        key: "two-in-a-cycle",
        title: "Two variables in a cycle",
        teaches: "The whole procedure in small: order, substitute, remove left recursion, go back.",
        grammar: "S -> AA | 0\nA -> SS | 1",
        conversion: (Gnf, Lecture, Usual),
    },
    Entry {
        key: "ordering",
        title: "Going up the order",
        teaches: "Lower leading variables are substituted until only direct left recursion is left.",
        grammar: "A1 -> A2 A3 | A4 A4\nA4 -> b | A1 A4\nA2 -> b\nA3 -> a",
        conversion: (Gnf, Lecture, Usual),
    },
    Entry {
        key: "three-in-a-cycle",
        title: "Three variables in a cycle",
        teaches: "Substitution multiplies: five productions become twenty-four.",
        grammar: THREE_IN_A_CYCLE,
        conversion: (Gnf, Lecture, Usual),
    },
    Entry {
        key: "pairs-of-bits",
        title: "Pairs of bits",
        teaches: "Without left recursion, CNF and a round of substitution are enough.",
        grammar: "S -> 01S | 01 | 10S | 10 | 00 | ε",
        conversion: (Gnf, Lecture, Usual),
    },
    Entry {
        key: "unit-first",
        title: "A unit production first",
        teaches: "Once the unit production is gone, every body starts with a terminal.",
        grammar: "S -> A\nA -> aBa | a\nB -> bAb | b",
        conversion: (Gnf, Textbook, Usual),
    },
    Entry {
        key: "short-cut",
        title: "The short cut to GNF",
        teaches: "If no body starts with a variable, only the later terminals need variables.",
        grammar: "S -> aSa | aSb | ε",
        conversion: (Gnf, Textbook, DropEmpty),
    },
    Entry {
        key: "keeping-epsilon",
        title: "Keeping ε in GNF",
        teaches: "A new start symbol keeps ε, and a variable without productions is useless.",
        grammar: "S -> aSB | aSbS | ε",
        conversion: (Gnf, Textbook, Usual),
    },
    Entry {
        key: "two-lemmas",
        title: "Two lemmas",
        teaches: "Lemma I substitutes, Lemma II removes left recursion, and nothing else is needed.",
        grammar: THREE_IN_A_CYCLE,
        conversion: (Gnf, Textbook, Usual),
    },
    Entry {
        key: "left-corners",
        title: "By left corners",
        teaches: "The cycle of three again, by a construction that never grows exponentially.",
        grammar: THREE_IN_A_CYCLE,
        conversion: (Gnf, Compact, Usual),
    },
];

const PROCEDURES: &[Entry] = &[
    Entry {
        key: "nullable-rounds",
        title: "ε-productions",
        teaches: "A variable can be nullable without an ε-production of its own.",
        grammar: "S -> aAB\nA -> BB | a\nB -> b | ε",
        conversion: (Epsilon, Lecture, Usual),
    },
    Entry {
        key: "unit-cycle",
        title: "Unit productions",
        teaches: "Chain sets deal with a cycle of unit productions in one go.",
        grammar: "S -> A | aS\nA -> B | a\nB -> A | bb",
        conversion: (Unit, Lecture, Usual),
    },
    Entry {
        key: "useless-order",
        title: "Useless symbols",
        teaches: "Removing a variable that derives no word can leave another unreachable.",
        grammar: "S -> AB | aS | a\nA -> b\nB -> bB",
        conversion: (Useless, Lecture, Usual),
    },
    Entry {
        key: "direct-left-recursion",
        title: "Direct left recursion",
        teaches: "Three αs and two βs, rewritten without an ε-production.",
        grammar: "A -> Aab | Acd | Aef | gh | hi",
        conversion: (LeftRecursion, Lecture, Usual),
    },
    Entry {
        key: "indirect-left-recursion",
        title: "Indirect left recursion",
        teaches: "Substitution makes the recursion direct; then it goes as any direct recursion does.",
        grammar: "A -> Ba | b\nB -> Bc | Ad | 'e'",
        conversion: (LeftRecursion, Textbook, Usual),
    },
];

const CLASSICS: &[Entry] = &[
    Entry {
        key: "expressions",
        title: "Arithmetic expressions",
        teaches: "The left recursion that groups sums and products is what stops a top-down parser.",
        grammar: "E -> E+T | T\nT -> T*F | F\nF -> (E) | a",
        conversion: (LeftRecursion, Sipser, Usual),
    },
    Entry {
        key: "balanced-brackets",
        title: "Balanced brackets",
        teaches: "A nullable start symbol that occurs in a body needs a new one above it.",
        grammar: "S -> SS | (S) | ε",
        conversion: (Cnf, Sipser, Usual),
    },
    Entry {
        key: "palindromes",
        title: "Palindromes",
        teaches: "In GNF each step reads one letter, and the variables remember what must follow.",
        grammar: "S -> aSa | bSb | a | b | ε",
        conversion: (Gnf, Textbook, Usual),
    },
    Entry {
        key: "dangling-else",
        title: "The dangling else",
        teaches: "Terminals can be whole words, and this ambiguity survives the conversion.",
        grammar: "S -> 'if' C 'then' S | 'if' C 'then' S 'else' S | 'skip'\nC -> 'true' | 'false'",
        conversion: (Cnf, Lecture, Usual),
    },
];
