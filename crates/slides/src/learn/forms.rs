//! The lessons on kinds of grammar: the hierarchy and the two normal forms.

use super::draft::{Draft, Page};

pub(super) const HIERARCHY: Draft = Draft {
    key: "hierarchy",
    title: "The Chomsky hierarchy",
    summary: "Four types of grammar, and the machine that goes with each.",
    example: "balanced-brackets",
    pages: &[
        Page {
            title: "Type 3: regular grammars",
            why: "Each production writes one terminal and hands over to at most one variable. That variable is all \
                  there is to remember, so a finite automaton can follow along.",
            grammar: "S → a S | b A | b; A → b A | b",
            working: "# Allowed
                      $A → a$ and $A → a B$
                      $S → ε$, if $S$ is on no right side
                      # This grammar
                      $b$, $a b$, $b b$, $a a b$, $a b b$, …: no $a$ comes after a $b$.
                      $S ⇒ a S ⇒ a b A ⇒ a b b$",
        },
        Page {
            title: "Type 2: context-free grammars",
            why: "The head, left of the arrow, is one variable, and the body is any string. A non-deterministic \
                  pushdown automaton keeps on its stack what is still to be written.",
            grammar: "S → [a S b] | a b",
            working: "# Allowed
                      $A → γ$, for any string $γ$
                      # This grammar
                      $a b$, $a a b b$, $a a a b b b$, …
                      $S ⇒ a S b ⇒ a a b b$
                      No regular grammar can count like this.",
        },
        Page {
            title: "Type 1: context-sensitive grammars",
            why: "A variable may be rewritten only between given neighbours. A string never shrinks, so a \
                  non-deterministic linear-bounded automaton can check a word in its own space.",
            grammar: "S → a S B C | a B C; C B → [C Z]; C Z → [W Z]; W Z → [W C]; W C → [B C]; a B → a b; b B → b b; \
                      b C → b c; c C → c c",
            working: "# Allowed
                      $α A β → α γ β$, with $γ$ not empty
                      $S → ε$, if $S$ is in no body
                      # This grammar
                      $a b c$, $a a b b c c$, …: no context-free grammar keeps three counts equal.
                      The marked productions turn $C B$ into $B C$, a symbol at a time.",
        },
        Page {
            title: "Type 0: unrestricted grammars",
            why: "Any string with a variable in it may become any string, even a shorter one. Such grammars generate \
                  the recursively enumerable languages: those that Turing machines accept.",
            grammar: "S → L a R; L → L D | ε; D a → a a D; D R → [R]; R → ε",
            working: "# Allowed
                      $α → β$, with a variable in $α$
                      # This grammar
                      Words of length 1, 2, 4, 8, …: a $D$ doubles each $a$ on its way to $R$.
                      Type 1 forbids $D R → R$, which shrinks the string.",
        },
        Page {
            title: "Each class of languages lies inside the next",
            why: "Every regular language is context-free, every context-free one is context-sensitive, and so on, and \
                  each class is strictly larger. A language belongs to a class if some grammar of that type generates \
                  it.",
            grammar: "A → a | a B; X → γ; α A β → α γ β; α → β",
            working: "# From top to bottom
                      Type 3 & finite automaton
                      Type 2 & non-deterministic pushdown automaton
                      Type 1 & non-deterministic linear-bounded automaton
                      Type 0 & Turing machine
                      # From here on
                      Normal forms are for type 2.",
        },
    ],
};

pub(super) const CNF: Draft = Draft {
    key: "cnf",
    title: "Chomsky normal form",
    summary: "What CNF is, and why parsers and proofs want it.",
    example: "lone-terminals",
    pages: &[
        Page {
            title: "Two variables, or one terminal",
            why: "A grammar is in Chomsky normal form (CNF) if every body, or right-hand side, is two variables or a \
                  single terminal; only $S → ε$ may join them. The marked productions are not like that.",
            grammar: "S → [a S b] | A B | [A B A]; A → a | [B]; B → b | [ε]",
            working: "# Allowed
                      $A → B C$ and $A → a$
                      $S → ε$, if $S$ is in no body
                      # Not allowed
                      $S → a S b$ & $a$ is not alone
                      $S → A B A$ & three symbols
                      $A → B$ & one variable
                      $B → ε$ & an empty body",
        },
        Page {
            title: "Every context-free language has one",
            why: "CNF restricts how a grammar is written, and not what it can generate. This grammar has the same \
                  words as $S → a S b | a b$.",
            grammar: "S → A B | A X; X → S B; A → a; B → b",
            working: "# What each variable derives
                      $S$ & $a b$, $a a b b$, $a a a b b b$, …
                      $X$ & $a b b$, $a a b b b$, …
                      $A$ & just $a$
                      $B$ & just $b$",
        },
        Page {
            title: "A word of length $n$ takes $2 n - 1$ steps",
            why: "Each $A → B C$ makes the string one longer, and each $A → a$ finishes one letter. This holds for \
                  every word but $ε$, so a search for a derivation knows when to stop.",
            grammar: "S → A B | A X; X → S B; A → a; B → b",
            working: "# Deriving $a a b b$
                      $S ⇒ A X ⇒ A S B ⇒ A A B B$
                      That is $n - 1 = 3$ steps to grow.
                      Then $n = 4$ steps turn each variable into its letter: 7 in all.
                      # The parse tree
                      It is binary, which the proof of the pumping lemma uses.",
        },
        Page {
            title: "Parsing by splitting in two",
            why: "A variable derives a longer string only through a body $B C$, with $B$ for a first part and $C$ for \
                  the rest. The CYK algorithm tries every split, shortest strings first, in cubic time.",
            grammar: "S → A B | [A X]; X → S B; A → a; B → b",
            working: "# Is $a a b b$ in the language?
                      $a$ & from $A$
                      $b$ & from $B$
                      $a b$ & from $S$, by $A B$
                      $a b b$ & from $X$, by $S B$
                      $a a b b$ & from $S$, by $A X$: yes
                      No variable derives $a a$, $b b$ or $a a b$.",
        },
    ],
};

pub(super) const GNF: Draft = Draft {
    key: "gnf",
    title: "Greibach normal form",
    summary: "What GNF is, and how it turns a grammar into a machine.",
    example: "palindromes",
    pages: &[
        Page {
            title: "One terminal, then only variables",
            why: "A grammar is in Greibach normal form (GNF) if every body, or right-hand side, is a terminal and then \
                  only variables; only $S → ε$ may join them. The marked productions are not like that.",
            grammar: "S → a S B | [a S b] | [B S]; B → b | [ε]",
            working: "# Allowed
                      $A → a$, $A → a B$, $A → a B C$, …
                      $S → ε$, if $S$ is in no body
                      # Not allowed
                      $S → a S b$ & has $b$ after the first place
                      $S → B S$ & starts with $B$
                      $B → ε$ & an empty body",
        },
        Page {
            title: "Every step writes one letter",
            why: "Every context-free language has a grammar in GNF. There a word of length $n ≥ 1$ takes exactly $n$ \
                  steps, and a leftmost derivation writes it from left to right.",
            grammar: "S → a S B | a B; B → b",
            working: "# Deriving $a a b b$
                      Step 1 & $S ⇒ a S B$
                      Step 2 & $a S B ⇒ a a B B$
                      Step 3 & $a a B B ⇒ a a b B$
                      Step 4 & $a a b B ⇒ a a b b$",
        },
        Page {
            title: "The variables are a stack",
            why: "For $A → a γ$ a pushdown automaton reads $a$, pops $A$ and pushes $γ$. It reads a letter at every \
                  move, and accepts if the word ends with the stack empty.",
            grammar: "S → a S B | a B; B → b",
            working: "# The stack, top first
                      At the start & $S$
                      Read $a$ & $S B$
                      Read $a$ & $B B$
                      Read $b$ & $B$
                      Read $b$ & empty: accept",
        },
        Page {
            title: "A top-down parser cannot loop",
            why: "No body starts with a variable, so there is no left recursion. The parser may still have to guess \
                  between bodies, but every guess uses up a letter.",
            grammar: "S → [a S B] | [a B]; B → b",
            working: "# A guess remains
                      Both bodies of $S$ start with $a$.
                      # The price
                      A grammar in GNF can be much larger than the original, and its parse trees have another shape.",
        },
    ],
};
