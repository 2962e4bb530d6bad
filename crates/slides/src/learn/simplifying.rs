//! The lessons on the procedures that simplify a grammar and bring it into CNF.

use super::draft::{Draft, Page};

pub(super) const EPSILON: Draft = Draft {
    key: "epsilon",
    title: "Removing ε-productions",
    summary: "Find what can vanish, add the variants, then drop the ε-productions.",
    example: "nullable-rounds",
    pages: &[
        Page {
            title: "An ε-production cannot simply go",
            why: "$B → ε$ lets a $B$ vanish: it is written, and then leaves nothing. To do without it, we need \
                  bodies, or right-hand sides, in which that $B$ is never written.",
            grammar: "S → a A B; A → B B | a; B → b | [ε]",
            working: "# A word that needs it
                      $S ⇒ a A B ⇒ a a B ⇒ a a$
                      # The plan
                      1. & Find what can vanish.
                      2. & Add bodies without it.
                      3. & Drop the ε-productions.",
        },
        Page {
            title: "Find the nullable variables",
            why: "A variable is nullable if it derives $ε$: one of its bodies is $ε$, or is made of nullable variables \
                  and nothing else. Collect them in rounds, until a round adds nothing.",
            grammar: "S → a A B; A → [B B] | a; B → b | [ε]",
            working: "# Nullable: $A$ and $B$
                      Round 1 & $B$, by $B → ε$
                      Round 2 & $A$, by $A → B B$
                      Round 3 & nothing new
                      $S$ is not nullable: its only body has the terminal $a$.",
        },
        Page {
            title: "Add the variants",
            why: "Each occurrence of a nullable variable can stay or go. Each body that this gives is a variant. \
                  Add them all, except the empty one.",
            grammar: "S → a A B | [+a B] | [+a A] | [+a]; A → B B | a | [+B]; B → b | ε",
            working: "# From $S → a A B$
                      $a B$ & delete $A$
                      $a A$ & delete $B$
                      $a$ & delete both
                      # From $A → B B$
                      $B$ & delete either $B$
                      $ε$ & not added",
        },
        Page {
            title: "Drop the ε-productions",
            why: "With the variants in, no word but $ε$ needs an ε-production, so they can all go. Only the word $ε$ \
                  itself could be lost.",
            grammar: "S → a A B | a B | a A | a; A → B B | a | B; B → b | [-ε]",
            working: "# The same word again
                      $S ⇒ a A ⇒ a a$
                      # If $S$ is nullable
                      Then $ε$ leaves the language. To keep it, add a new start symbol with $S_0 → S | ε$.",
        },
    ],
};

pub(super) const UNIT: Draft = Draft {
    key: "unit",
    title: "Removing unit productions",
    summary: "Follow the chains, and copy what stands at their ends.",
    example: "unit-cycle",
    pages: &[
        Page {
            title: "A unit production writes nothing",
            why: "A unit production has a single variable as its body. A derivation could skip \
                  it and go straight to the next step that writes something.",
            grammar: "S → [A] | a S; A → [B] | a; B → [A] | b b",
            working: "# A detour
                      $S ⇒ A ⇒ B ⇒ b b$
                      # The short cut that we want
                      $S ⇒ b b$",
        },
        Page {
            title: "Find the chain sets",
            why: "The chain set of a variable holds itself and all that it can turn into by unit productions alone. \
                  Follow them until nothing new turns up; a cycle does no harm.",
            grammar: "S → [A] | a S; A → [B] | a; B → [A] | b b",
            working: "# Chain sets
                      of $S$ & ${ S$, $A$, $B }$
                      of $A$ & ${ A$, $B }$
                      of $B$ & ${ B$, $A }$",
        },
        Page {
            title: "Copy the other bodies",
            why: "Each variable takes over the bodies of its whole chain set, apart from the single variables. Then \
                  the unit productions can go.",
            grammar: "S → [-A] | a S | [+a] | [+b b]; A → [-B] | a | [+b b]; B → [-A] | b b | [+a]",
            working: "# Where they come from
                      $S → a$ & from $A$
                      $S → b b$ & from $B$
                      $A → b b$ & from $B$
                      $B → a$ & from $A$",
        },
        Page {
            title: "Mind the order of the procedures",
            why: "Removing ε-productions can make new unit productions, and removing those can make symbols useless. \
                  In this order, no procedure undoes an earlier one.",
            grammar: "S → a S | a | b b; A → [a] | [b b]; B → [b b] | [a]",
            working: "# Here
                      No body has $A$ or $B$ any more, so both are useless.
                      # The order
                      1. & ε-productions
                      2. & Unit productions
                      3. & Useless symbols",
        },
    ],
};

pub(super) const USELESS: Draft = Draft {
    key: "useless",
    title: "Removing useless symbols",
    summary: "Two tests, and why their order matters.",
    example: "useless-order",
    pages: &[
        Page {
            title: "Two ways to be useless",
            why: "A symbol is useful if it occurs in the derivation of some word. For that it must derive a word \
                  itself, and the start symbol must lead to it.",
            grammar: "S → A B | a S | a; A → b; B → b B",
            working: "# Generating
                      It derives a string of terminals.
                      # Reachable
                      It occurs in a string that $S$ derives.",
        },
        Page {
            title: "Find the generating variables",
            why: "A variable is generating if one of its bodies has no variable, or only generating ones. Collect \
                  them in rounds, until a round adds nothing.",
            grammar: "S → A B | a S | [a]; A → [b]; B → b B",
            working: "# Generating: $S$ and $A$
                      Round 1 & $S$, by $S → a$
                      Round 1 & $A$, by $A → b$
                      Round 2 & nothing new
                      $B$ never joins: its only body has $B$ in it again.",
        },
        Page {
            title: "Remove what derives no word",
            why: "A derivation that meets $B$ can never finish. So every production with $B$ goes, whichever side $B$ \
                  is on.",
            grammar: "S → [-A B] | a S | a; A → b; B → [-b B]",
            working: "# It never ends
                      $B ⇒ b B ⇒ b b B ⇒ ⋯$
                      # If $S$ is not generating
                      Then the language is empty.",
        },
        Page {
            title: "Then remove what is unreachable",
            why: "The start symbol is reachable, and so is every variable in a body of one that is. The only way to \
                  $A$ went with $S → A B$.",
            grammar: "S → a S | a; A → [-b]",
            working: "# Reachable
                      Only $S$
                      # Why this test is second
                      At the start, $A$ was reachable and generating, and useless all the same.
                      With the tests the other way round, $A → b$ would stay.",
        },
    ],
};

pub(super) const TO_CNF: Draft = Draft {
    key: "to-cnf",
    title: "Converting to CNF",
    summary: "Simplify, replace terminals, break long bodies.",
    example: "every-phase",
    pages: &[
        Page {
            title: "Three things can be wrong with a body",
            why: "CNF wants two variables or one terminal. A body can be too short, have a terminal beside another \
                  symbol, or be too long, and we mend these in turn.",
            grammar: "S → [a S b] | [A]; A → c; B → [ε]",
            working: "# The plan
                      1. & Simplify the grammar.
                      2. & Replace terminals.
                      3. & Break long bodies.
                      No step brings back a fault that an earlier one mended.",
        },
        Page {
            title: "Simplify",
            why: "Remove ε-productions, then unit productions, then useless symbols. After that, a body of one symbol \
                  is a terminal, which CNF allows.",
            grammar: "S → a S b | [-A] | [+c]; A → [-c]; B → [-ε]",
            working: "# Here
                      $B → ε$ & goes; no body has $B$
                      $S → A$ & becomes $S → c$
                      $A → c$ & is then unreachable",
        },
        Page {
            title: "Replace terminals",
            why: "In a body of two or more symbols, each terminal gives way to a new variable that derives just it.",
            grammar: "S → [-a S b] | [+R_1 S R_2] | c; R_1 → [+a]; R_2 → [+b]",
            working: "# New
                      $R_1$ & stands in for $a$
                      $R_2$ & stands in for $b$
                      # A lone terminal stays
                      Replacing $c$ in $S → c$ would make a unit production.",
        },
        Page {
            title: "Break long bodies",
            why: "A long body keeps its first symbol, and a new variable derives the rest. Repeat this until the rest \
                  is a pair.",
            grammar: "S → [-R_1 S R_2] | [+R_1 R_3] | c; R_1 → a; R_2 → b; R_3 → [+S R_2]",
            working: "# A longer one
                      $A → P Q R S$ becomes
                      $A → P C_1$
                      $C_1 → Q C_2$
                      $C_2 → R S$",
        },
        Page {
            title: "Check the result",
            why: "Every body is now two variables or one terminal, and the words are the same. Some courses take the \
                  steps in another order; their grammars differ, and are as right as this one.",
            grammar: "S → R_1 R_3 | c; R_1 → a; R_2 → b; R_3 → S R_2",
            working: "# Deriving $a c b$ before
                      $S ⇒ a S b ⇒ a A b ⇒ a c b$
                      # And now
                      $S ⇒ R_1 R_3 ⇒ R_1 S R_2$
                      Three more steps give $a c b$.",
        },
    ],
};
