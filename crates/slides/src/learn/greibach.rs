//! The lessons on left recursion and the procedures that lead to GNF.

use super::draft::{Draft, Page};

pub(super) const LEFT_RECURSION: Draft = Draft {
    key: "left-recursion",
    title: "Removing left recursion",
    summary: "Turn recursion on the left into recursion on the right.",
    example: "expressions",
    pages: &[
        Page {
            title: "Left recursion reads nothing",
            why: "A variable is left-recursive if it derives, in one or more steps, a string that starts with \
                  itself. A top-down parser that looks for $E$ would first look for $E$, and so on for ever.",
            grammar: "E → [E + T] | T; T → a",
            working: "# What $E$ derives
                      $E ⇒ E + T ⇒ E + T + T ⇒ ⋯$
                      In the end: one $T$, then $+ T$ any number of times.
                      # In general
                      $A → A α | β$ yields one $β$, then any number of $α$s.",
        },
        Page {
            title: "Write the $β$ first",
            why: "A new variable $B$ yields one or more $α$s by recursion on the right. Each $β$ then stands alone or \
                  is followed by $B$.",
            grammar: "E → [-E + T] | T | [+T B]; T → a; B → [++ T] | [++ T B]",
            working: "# Replace $A → A α | β$ by
                      $A → β | β B$
                      $B → α | α B$
                      # Here
                      $α$ is $+ T$, and $β$ is $T$.
                      With several $α$s and $β$s, one $B$ serves them all.",
        },
        Page {
            title: "The same with an ε-production",
            why: "If ε-productions are allowed, the new variable can yield zero or more $α$s, and fewer productions \
                  do. Compiler courses use this form; GNF needs the other.",
            grammar: "E → [-E + T] | [-T] | [+T E']; T → a; E' → [++ T E'] | [+ε]",
            working: "# Replace $A → A α | β$ by
                      $A → β A'$
                      $A' → α A' | ε$
                      # In both forms
                      The words are the same, but the parse trees now lean to the right.",
        },
        Page {
            title: "Make indirect recursion direct",
            why: "Recursion can pass through other variables. Order the variables, and where a body starts with a \
                  lower one than its head, put in the bodies of that one.",
            grammar: "A → [B a] | [b]; B → [-A d] | [+B a d] | [+b d] | e",
            working: "# The cycle
                      $B ⇒ A d ⇒ B a d$
                      # With $A < B$
                      $B → A d$ starts with the lower $A$.
                      After the substitution $α$ is $a d$, and the $β$s are $b d$ and $e$.",
        },
        Page {
            title: "Look behind nullable variables",
            why: "Recursion can also hide behind a variable that derives $ε$. Removing the ε-productions brings it into \
                  the open, where the same replacement works.",
            grammar: "S → [N S a] | [+S a] | b; N → c | [-ε]",
            working: "# Hidden
                      $S ⇒ N S a ⇒ S a$
                      # Cycles
                      If a variable derives just itself, $α$ is empty. Remove the unit productions first.",
        },
    ],
};

pub(super) const TO_GNF: Draft = Draft {
    key: "to-gnf",
    title: "Converting to GNF",
    summary: "Order the variables, go up removing left recursion, come back substituting.",
    example: "two-in-a-cycle",
    pages: &[
        Page {
            title: "Start from CNF, and order the variables",
            why: "The first aim is that every production goes up: its body starts with a terminal, or with a variable \
                  higher than its head. Any order will do.",
            grammar: "S → A A | 0; A → [S S] | 1",
            working: "# With $S < A$
                      $S → A A$ & goes up
                      $A → S S$ & goes down
                      # The plan
                      1. Substitute lower variables.
                      2. Remove left recursion.
                      3. Substitute back.",
        },
        Page {
            title: "Substitute lower variables",
            why: "Work from the lowest head up. Where a body starts with a lower variable, each body of that variable \
                  takes its place in turn.",
            grammar: "S → [A A] | [0]; A → [-S S] | [+A A S] | [+0 S] | 1",
            working: "# For the leading $S$ of $A → S S$
                      $A A$ & gives $A A S$
                      $0$ & gives $0 S$
                      Only the first $S$ is replaced.",
        },
        Page {
            title: "Remove left recursion",
            why: "A body that starts with its own head cannot be mended by substitution. A new variable turns that \
                  recursion to the right.",
            grammar: "S → A A | 0; A → [-A A S] | 0 S | 1 | [+0 S B] | [+1 B]; B → [+A S] | [+A S B]",
            working: "# Replace $A → A α | β$ by
                      $A → β | β B$
                      $B → α | α B$
                      # Here
                      $α$ is $A S$.
                      The $β$s are $0 S$ and $1$.",
        },
        Page {
            title: "Substitute back, from the top",
            why: "The highest variable has nothing above it, so all its bodies start with terminals. Putting them in \
                  mends the next one down, and so on to the lowest.",
            grammar: "S → [-A A] | [+0 S A] | [+1 A] | [+0 S B A] | [+1 B A] | 0; A → [0 S] | [1] | [0 S B] | [1 B]; \
                      B → A S | A S B",
            working: "# For the leading $A$ of $S → A A$
                      $0 S$ & gives $0 S A$
                      $1$ & gives $1 A$
                      $0 S B$ & gives $0 S B A$
                      $1 B$ & gives $1 B A$",
        },
        Page {
            title: "Finish with the new variables",
            why: "Their bodies start with old variables, which are all mended by now. One more substitution, and the \
                  grammar is in GNF.",
            grammar: "S → 0 S A | 1 A | 0 S B A | 1 B A | 0; A → [0 S] | [1] | [0 S B] | [1 B]; B → [-A S] | [-A S B] \
                      | [+0 S S] | [+1 S] | [+0 S B S] | [+1 B S] | [+0 S S B] | [+1 S B] | [+0 S B S B] | [+1 B S B]",
            working: "# Why start from CNF?
                      It puts no terminal after another symbol, and no later step does.
                      # The price
                      4 productions became 17. With more variables the growth can be exponential.",
        },
    ],
};

pub(super) const LEFT_CORNERS: Draft = Draft {
    key: "left-corners",
    title: "Left corners",
    summary: "Remove all left recursion at once, without exponential growth.",
    example: "left-corners",
    pages: &[
        Page {
            title: "A derivation goes down its left corners",
            why: "$B$ is a left corner of $A$ if $A$ derives, in one or more steps, a string that starts with $B$. \
                  A leftmost derivation goes from corner to corner until a body starts with a terminal.",
            grammar: "A → [B a] | b; B → [A d] | e",
            working: "# Down the corners
                      $A ⇒ B a ⇒ A d a ⇒ b d a$
                      The last body, $b$, comes first in the word.
                      # The idea
                      Write that body first, then climb back up.",
        },
        Page {
            title: "Name what is left to do",
            why: "The new variable $<A/B>$ derives the rest of an $A$ once a leading $B$ is complete. It writes the \
                  rest of a body that starts with $B$, then climbs to the head of that body.",
            grammar: "A → [B a] | b; B → [A d] | e; <A/B> → [+a] | [+a <A/A>]; <A/A> → [+d <A/B>]",
            working: "# $D → B γ$ gives
                      $<A/B> → γ <A/D>$
                      and, if $D$ is $A$, also $<A/B> → γ$
                      # Here
                      $A → B a$ & gives $<A/B>$ its two bodies
                      $B → A d$ & gives $<A/A>$ its body",
        },
        Page {
            title: "Start at the bottom",
            why: "$A$ now starts with a body at which the way down ends, and a new variable supplies the rest. The \
                  bodies of $A$ that led down can go.",
            grammar: "A → [-B a] | [b] | [+b <A/A>] | [+e <A/B>]; B → A d | [e]; <A/B> → a | a <A/A>; <A/A> → d <A/B>",
            working: "# $B → β$ gives $A → β <A/B>$
                      $A → b$ & gives $b <A/A>$, and stays
                      $B → e$ & gives $e <A/B>$
                      # The same word again
                      $A ⇒ b <A/A> ⇒ b d <A/B>$, which gives $b d a$.",
        },
        Page {
            title: "The grammar stays small",
            why: "Each variable that is rebuilt turns each production into two at most. So the size grows \
                  polynomially, where repeated substitution can grow exponentially.",
            grammar: "A → b | b <A/A> | e <A/B>; B → [-A d] | [-e]; <A/B> → a | a <A/A>; <A/A> → d <A/B>",
            working: "# Tidy up
                      $B$ was only ever a left corner, so it is no longer used.
                      # Before you start
                      Remove ε-productions and cycles of unit productions: recursion can hide in them.",
        },
    ],
};
