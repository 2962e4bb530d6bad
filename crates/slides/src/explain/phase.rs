//! A whole phase on one slide: its purpose, and the working of its steps in brief.

use super::greibach::RENAMING;
use super::{Explanation, Writer};
use crate::{And, SetOf, Text, labels};
use chalkform_engine::{Phase, Reason, Step, Trace};
use chalkform_grammar::{Production, Set};
use std::ops::RangeInclusive;

pub(crate) fn phase(trace: &Trace, steps: RangeInclusive<usize>) -> Explanation {
    let (mut w, all) = (Writer::new(trace, *steps.start()), &trace.steps()[steps.clone()]);
    let [_, title, purpose] = labels::phase(all, trace.conventions());
    // The order is a given of this question, so it cannot be its answer.
    w.ask(if w.step.phase == Phase::Order { RENAMING } else { title }, &[]);
    w.why(purpose, &[]);
    let loses_epsilon = |step: &Step| {
        matches!(
            step.reason,
            Reason::DropEpsilon { loses_epsilon: true } | Reason::RemoveEpsilon { loses_epsilon: true, .. }
        )
    };
    if all.iter().any(loses_epsilon) {
        w.why("Here $ε$ leaves the language.", &[]);
    } else if let Some(kept) = super::allowed_epsilon(&trace.grammar_after(*steps.end()))
        && w.step.phase == Phase::Epsilon
    {
        w.why("Only {} is left, to keep the word $ε$.", &[kept]);
    }
    let mut topic = "";
    w.list(all.len(), &mut |w, at| {
        (w.index, w.step) = (steps.start() + at, &all[at]);
        w.in_brief(&mut topic);
    });
    w.written
}

impl Writer<'_> {
    /// Steps of one kind share a heading. `topic` is the last one written.
    fn in_brief(&mut self, topic: &mut &'static str) {
        let step = self.step;
        let mut under = |w: &mut Self, heading: &'static str| {
            if std::mem::replace(topic, heading) != heading && !heading.is_empty() {
                w.heading(heading, &[]);
            }
        };
        match &step.reason {
            Reason::NewStart(_) => {
                under(self, "New start symbol");
                self.line("{}", &[&And(&step.added)]);
            }
            Reason::FindNullable(set) => self.rounds("Nullable", set),
            Reason::FindGenerating(set) => self.rounds("Generating", set),
            Reason::FindReachable(set) => self.rounds("Reachable", set),
            Reason::RemoveNonGenerating(gone) => self.line("Not generating: {}", &[&SetOf(gone)]),
            Reason::RemoveUnreachable(gone) => self.line("Unreachable: {}", &[&SetOf(gone)]),
            Reason::DropCorners(gone) => self.line("No longer used: {}", &[&SetOf(gone)]),
            Reason::FindChains(graph) => self.chain_sets(graph),
            Reason::FindLeftCorners { goals, graph } => self.corner_sets(goals, graph),
            Reason::Order { order, .. } => self.order_line(order),
            Reason::Rename(pairs) => self.new_names(pairs),
            Reason::DeleteNullable { production, .. } => {
                under(self, "Variants");
                self.gives(std::slice::from_ref(production));
            }
            Reason::DropEpsilon { .. } if !step.removed.is_empty() => {
                under(self, "Dropped");
                self.line("{}", &[&And(&step.removed)]);
            }
            Reason::RemoveEpsilon { .. } | Reason::RemoveUnit { .. } | Reason::ReplaceUnits { .. } => {
                under(self, "Removed, and made up for");
                self.gives(&step.removed);
            }
            Reason::ReplaceTerminals { pairs, .. } => {
                under(self, "Stand-ins");
                self.list(pairs.len(), &mut |w, at| w.pair("{}", &[&pairs[at].1], "for {}", &[&pairs[at].0]));
            }
            Reason::Break { long, .. } => {
                under(self, "Broken into pairs");
                self.gives(long);
            }
            Reason::Substitute { replaced, variable, .. } => {
                under(self, "Substituted, in this order");
                let heads: Set<_> = replaced.iter().map(|production| production.head.clone()).collect();
                match replaced.as_slice() {
                    [only] => self.pair("{}", &[variable], "in {}", &[only]),
                    _ => self.pair("{}", &[variable], "in the bodies of {}", &[&And(&Vec::from_iter(heads))]),
                }
            }
            Reason::RemoveLeftRecursion { recursive, others, new, schema } => {
                under(self, "");
                self.heading("Left recursion of {}", &[&recursive[0].head]);
                self.alphas_and_betas(recursive, others);
                new.iter().for_each(|new| self.recursion_lines(&recursive[0].head, new, *schema));
            }
            Reason::AddRemainders { goal, remainders } => {
                self.heading("The rest of {}", &[goal]);
                self.climbs(goal, remainders);
            }
            Reason::StartAtCorners { goal, remainders } => self.starts(goal, remainders),
            _ => {}
        }
    }

    /// What the step adds, beside the productions that it comes `from`.
    fn gives(&mut self, from: &[Production]) {
        let lines = |productions: &[Production]| -> Vec<Text> {
            productions.chunk_by(|one, next| one.head == next.head).map(|line| self.voice.alternatives(line)).collect()
        };
        let (from, added) = (lines(from), lines(&self.step.added));
        self.pair(
            "{}",
            &[&And(&from)],
            if added.is_empty() { "gives nothing new" } else { "gives {}" },
            &[&And(&added)],
        );
    }
}
