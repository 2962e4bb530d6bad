//! What a room must be told before it can answer a task.

use super::Writer;
use crate::{And, Row, SetOf};
use chalkform_engine::{Empty, Phase, Reason, Stage, Trace};
use chalkform_grammar::{Closure, Production, Variable, has_epsilon};
use std::ops::RangeInclusive;

/// The givens of the task that `steps` answer: what earlier steps found, and what the course leaves to choice.
pub(crate) fn givens(trace: &Trace, steps: RangeInclusive<usize>) -> Vec<Row> {
    let mut w = Writer::new(trace, *steps.start());
    if steps.start() == steps.end() {
        w.givens_of_step();
    } else if matches!(w.step.phase, Phase::Order | Phase::LeftRecursion | Phase::Substitute) {
        w.given_order();
    } else if w.step.phase == Phase::Epsilon {
        w.given_empty_rule();
    }
    let new: Vec<Variable> = trace.steps()[steps].iter().flat_map(|step| &step.introduced).cloned().collect();
    if !new.is_empty() {
        w.heading("New name[s] to use", &[&new.len()]);
        w.line("{}", &[&And(&new)]);
    }
    w.written.working
}

impl Writer<'_> {
    fn givens_of_step(&mut self) {
        let found = |reason: &Reason| match reason {
            Reason::FindGenerating(set) | Reason::FindReachable(set) => Some(set.clone()),
            _ => None,
        };
        let last_found = self.earlier_in_phase().rev().find_map(|step| found(&step.reason));
        match &self.step.reason {
            Reason::FindNullable(_) => self.line("A variable is nullable if it derives $ε$.", &[]),
            Reason::DeleteNullable { nullable, .. } => self.given_set("Nullable", nullable),
            Reason::DropEpsilon { .. } => self.given_empty_rule(),
            Reason::RemoveEpsilon { .. } | Reason::RemoveUnit { .. } => self.given_removed(),
            Reason::ReplaceUnits { chain, .. } => self.chain_set(&chain[0]),
            Reason::RemoveNonGenerating(_) => last_found.iter().for_each(|set| self.given_set("Generating", set)),
            Reason::RemoveUnreachable(_) => last_found.iter().for_each(|set| self.given_set("Reachable", set)),
            Reason::Order { .. } | Reason::Rename(_) => self.given_order(),
            Reason::Substitute { stage: Stage::Lower { .. }, .. } => self.given_order(),
            Reason::Break { reused, .. } if !reused.is_empty() => {
                let before = self.before();
                self.heading("There already", &[]);
                self.list(reused.len(), &mut |w, at| {
                    w.line("{}", &[&w.voice.alternatives(before.productions_of(&reused[at]))]);
                });
            }
            Reason::RemoveLeftRecursion { recursive, new: Some(new), schema, .. } => {
                self.recursion_pattern(&recursive[0].head, "Compare with");
                self.recursion_replacement(&recursive[0].head, new, *schema);
            }
            Reason::AddRemainders { goal, remainders } | Reason::StartAtCorners { goal, remainders } => {
                let corners: Vec<Variable> = remainders.iter().map(|remainder| remainder.corner.clone()).collect();
                self.heading("Left corners of {}: {}", &[goal, &SetOf(&corners)]);
                self.corner_schema(goal);
                let (mut gone, now) = (self.descents(goal), self.before());
                gone.retain(|it| !now.contains(it));
                if !gone.is_empty() && matches!(self.step.reason, Reason::AddRemainders { .. }) {
                    self.line("Also from {}, as before this phase.", &[&And(&gone)]);
                }
            }
            _ => {}
        }
    }

    fn given_set(&mut self, name: &str, set: &Closure) {
        let members: Vec<Variable> = set.variables().cloned().collect();
        self.heading("{}: {}", &[&self.voice.say(name, &[]), &SetOf(&members)]);
    }

    fn given_empty_rule(&mut self) {
        if has_epsilon(&self.before()) {
            self.heading("The empty word", &[]);
            let is_kept = self.trace.plan().empty_rule() == Empty::Keep;
            self.line(if is_kept { "We keep $ε$ in the language." } else { "We drop $ε$ from the language." }, &[]);
        }
    }

    fn given_removed(&mut self) {
        let removed: Vec<Production> = self.earlier_in_phase().flat_map(|step| &step.removed).cloned().collect();
        if !removed.is_empty() {
            self.heading("Removed for good", &[]);
            self.line("{}", &[&And(&removed)]);
        }
    }

    /// The order, in the names that the variables have before this step.
    fn given_order(&mut self) {
        let renamed = self.trace.steps()[..self.index].iter().find_map(|step| match &step.reason {
            Reason::Rename(pairs) => Some(pairs.iter().map(|pair| pair.1.clone()).collect::<Vec<_>>()),
            _ => None,
        });
        renamed.as_deref().or(self.trace.order()).into_iter().for_each(|order| self.order_line(order));
    }
}
