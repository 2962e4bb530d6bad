//! The steps that order variables, substitute them and remove left recursion.

use super::Writer;
use crate::{And, Atom, Formula, Piece, Text, Token};
use chalkform_engine::{OrderedBy, Reason, Schema, Stage, Step};
use chalkform_grammar::{Name, Production, Symbol, Variable, Violation, hidden_left_recursion};

/// The most variables of an order, and the most αs or βs, that are spelled out.
const LONGEST_RUN: usize = 16;

pub(super) const RENAMING: &str = "Rename the variables in their order, from $A_1$ on";

impl Writer<'_> {
    pub(super) fn find_left_recursion(&mut self, violations: &[Violation], needs_preparing: bool) {
        self.ask("Which productions are left-recursive?", &[]);
        self.why(
            "In one or more steps, {} can derive a string that starts with itself.",
            &[&violations[0].production.head],
        );
        let next = match (needs_preparing, hidden_left_recursion(&self.before()).is_empty()) {
            (true, false) => "Some of it hides behind variables that derive $ε$, so we clear that first.",
            (true, true) => "A variable can even derive just itself, in a cycle, so we clear that first.",
            (false, _) => "A top-down parser could loop on that without reading anything.",
        };
        self.why(next, &[]);
        self.heading("Left-recursive", &[]);
        self.violations(violations);
    }

    pub(super) fn order(&mut self, order: &[Variable], by: OrderedBy) {
        let offenders = &self.step.focus;
        self.ask("Which bodies start with their own head or a lower variable?", &[]);
        let source = match by {
            OrderedBy::Index if self.trace.introduced().any(|new| order[1..].contains(new)) => {
                "The given variables are ordered by their indices, and new ones follow."
            }
            OrderedBy::Index => "The variables are ordered by their indices.",
            OrderedBy::Listing => "The variables are ordered as they are listed, from the start symbol on.",
            OrderedBy::Choice => "The variables are ordered as you chose.",
        };
        self.why(source, &[]);
        self.why("A production goes up unless its body starts with its own head or with a lower variable.", &[]);
        self.order_line(order);
        self.heading("The rule for $A_i → A_j γ$", &[]);
        self.line("We want $i < j$, never $i ≥ j$.", &[]);
        if offenders.iter().any(|it| it.leading() != Some(&it.head) && self.is_left_alone(it)) {
            self.line("But $A_j$ may stay if it does not lead back to $A_i$.", &[]);
        }
        self.heading(if offenders.is_empty() { "Every production goes up" } else { "Not going up" }, &[]);
        self.list(offenders.len(), &mut |w, at| match offenders[at].leading() {
            Some(first) if *first != offenders[at].head => {
                let remark =
                    if w.is_left_alone(&offenders[at]) { "{} is lower, but does not lead back" } else { "{} is lower" };
                w.pair("{}", &[&offenders[at]], remark, &[first]);
            }
            _ => w.pair("{}", &[&offenders[at]], "left-recursive", &[]),
        });
    }

    pub(super) fn order_line(&mut self, order: &[Variable]) {
        self.heading("From lowest to highest", &[]);
        let mut run = Text::default();
        for (at, variable) in order.iter().enumerate().take(LONGEST_RUN) {
            run.append(self.voice.say(if at == 0 { "{}" } else { "$<${}" }, &[variable]));
        }
        self.line(if order.len() > LONGEST_RUN { "{}$< ⋯$" } else { "{}" }, &[&run]);
    }

    /// Whether `production` stays as it is, as one that is on no cycle may when only left recursion must go.
    fn is_left_alone(&self, production: &Production) -> bool {
        let changes_it = |step: &Step| match &step.reason {
            Reason::Substitute { replaced, .. } => replaced.contains(production),
            reason => matches!(reason, Reason::Rename(_) | Reason::Stopped(_)),
        };
        !self.trace.steps()[self.index..].iter().any(changes_it)
    }

    pub(super) fn rename(&mut self, pairs: &[(Variable, Variable)]) {
        self.ask(RENAMING, &[]);
        self.why("With numbered names the order can be read off: $A_i → A_j γ$ goes up when $i < j$.", &[]);
        self.new_names(pairs);
    }

    pub(super) fn new_names(&mut self, pairs: &[(Variable, Variable)]) {
        self.heading("New names", &[]);
        let rows: Vec<_> = pairs.chunks(if pairs.len() > 8 { 2 } else { 1 }).collect();
        self.list(rows.len(), &mut |w, at| match rows[at] {
            [one, two] => w.pair("{}$=${}", &[&one.1, &one.0], "{}$=${}", &[&two.1, &two.0]),
            row => w.line("{}$=${}", &[&row[0].1, &row[0].0]),
        });
    }

    pub(super) fn substitute(&mut self, replaced: &[Production], variable: &Variable, by: &[Production], stage: Stage) {
        let head = &replaced[0].head;
        self.ask("Substitute the leading {} in {}", &[variable, &And(replaced)]);
        match stage {
            _ if by.is_empty() => {
                self.why("{} has no productions, so a body that starts with it derives nothing and goes.", &[variable])
            }
            Stage::Lower { .. } => {
                self.why(
                    "{} is lower than {}, so it may not come first. Each of its bodies takes its place in turn.",
                    &[variable, head],
                );
            }
            Stage::Back | Stage::New => {
                self.why(
                    "Every body of {} now starts with a terminal. Putting each in its place gives bodies that do too.",
                    &[variable],
                );
            }
        }
        if let Stage::Lower { i, j } = stage {
            self.heading("$A_i → A_j γ$ needs $i < j$", &[]);
            // As mathematics, a number stays with its equals sign.
            let digit = |digit: char| Token { atom: Atom::Terminal(digit.into()), lit: false };
            let [i, j] = [i, j].map(|number| Text::from(Formula(number.to_string().chars().map(digit).collect())));
            self.line("Here $i =${} for {} and $j =${} for {}.", &[&i, head, &j, variable]);
        }
        if self.voice.terms().cites_lemmas {
            self.heading("Lemma I", &[]);
            self.line("If $B → β_1 | ⋯ | β_n$, then $A → B γ$ can give way to $A → β_1 γ | ⋯ | β_n γ$.", &[]);
        }
        if !by.is_empty() {
            self.heading("Put in", &[]);
            let mut bodies = self.voice.alternatives(by);
            bodies.light_bodies();
            self.line("{}", &[&bodies]);
        }
        self.heading("For the leading {} of", &[variable]);
        let groups: Vec<&[Production]> = replaced.chunk_by(|one, next| one.head == next.head).collect();
        self.list(groups.len(), &mut |w, at| w.line("{}", &[&w.voice.alternatives(groups[at])]));
    }

    pub(super) fn remove_left_recursion(
        &mut self,
        recursive: &[Production],
        others: &[Production],
        new: Option<&Variable>,
        schema: Schema,
    ) {
        let head = &recursive[0].head;
        self.ask("Remove the left recursion of {}", &[head]);
        // The lemma is the schema without ε.
        let cites_lemma = self.voice.terms().cites_lemmas && schema == Schema::WithoutEpsilon;
        self.recursion_pattern(head, if cites_lemma { "Lemma II: compare with" } else { "Compare with" });
        self.alphas_and_betas(recursive, others);
        let Some(new) = new else {
            self.why(
                "Every body of {} starts with {}, so it never ends in a word. Its productions can all go.",
                &[head, head],
            );
            return self.line("There is no $β$ to start from.", &[]);
        };
        self.why("{} yields one $β$ followed by any number of $α$s. A new variable {} yields the $α$s by recursion on the right.", &[head, new]);
        self.recursion_replacement(head, new, schema);
    }

    pub(super) fn recursion_pattern(&mut self, head: &Variable, lead: &str) {
        self.heading(lead, &[]);
        self.line("{}$→${}$α_1$ $|$ {}$α_2$ $|$ $⋯$", &[head, head, head]);
        self.line("{}$→ β_1$ $|$ $β_2$ $|$ $⋯$", &[head]);
    }

    pub(super) fn alphas_and_betas(&mut self, recursive: &[Production], others: &[Production]) {
        self.numbered('α', &recursive.iter().map(|production| &production.body[1..]).collect::<Vec<_>>());
        self.numbered('β', &others.iter().map(|production| &production.body[..]).collect::<Vec<_>>());
    }

    pub(super) fn recursion_replacement(&mut self, head: &Variable, new: &Variable, schema: Schema) {
        self.heading("Replace by, for each $i$", &[]);
        self.recursion_lines(head, new, schema);
    }

    pub(super) fn recursion_lines(&mut self, head: &Variable, new: &Variable, schema: Schema) {
        let [of_head, of_new] = match schema {
            Schema::WithoutEpsilon => ["{}$→ β_i | β_i${}", "{}$→ α_i | α_i${}"],
            Schema::WithEpsilon => ["{}$→ β_i${}", "{}$→ α_i${}$| ε$"],
        };
        self.line(of_head, &[head, new]);
        self.line(of_new, &[new, new]);
    }

    /// One row: α₁ = …, α₂ = …
    fn numbered(&mut self, letter: char, bodies: &[&[Symbol]]) {
        let mut row = Text::default();
        for (at, body) in bodies.iter().enumerate().take(LONGEST_RUN) {
            let name = Text::from(Formula::from(Atom::Variable(Name::letter(letter, Some(at + 1)))));
            row.append(self.voice.say(if at == 0 { "{}$=${}" } else { ", {}$=${}" }, &[&name, body as &dyn Piece]));
        }
        match bodies.len().checked_sub(LONGEST_RUN) {
            Some(more @ 1..) => self.line("{} and {} more", &[&row, &more]),
            _ if bodies.is_empty() => {}
            _ => self.line("{}", &[&row]),
        }
    }
}

impl Text {
    /// Lights the bodies of `A → α | β`, as they are lit in the results of a substitution.
    fn light_bodies(&mut self) {
        let formulas =
            self.0.iter_mut().filter_map(|span| if let crate::Span::Math(math) = span { Some(math) } else { None });
        for token in formulas.flat_map(|formula| &mut formula.0).skip(2) {
            token.lit = token.atom != Atom::Sign('∣');
        }
    }
}
