//! The steps that remove unit productions.

use super::Writer;
use crate::{And, Piece, Row, SetOf, layout};
use chalkform_engine::Reason;
use chalkform_grammar::{Graph, Production, Set, Variable};

impl Writer<'_> {
    pub(super) fn find_chains(&mut self, graph: &Graph) {
        let units = &self.step.focus;
        self.ask("Which variables do the unit productions lead to?", &[]);
        match units.iter().find(|unit| unit.unit() != Some(&unit.head)) {
            Some(unit) => self.why("A unit production such as {} only swaps one variable for another.", &[unit]),
            None => self.why("{} is a unit production: its body is a single variable.", &[&units[0]]),
        }
        self.why("The chain set of a variable holds itself and all that it can turn into by such steps.", &[]);
        if let Some(unit) = self.trace.plan().spared_unit(&self.before()) {
            self.line("{} may stay in this course.", &[unit]);
        }
        self.chain_sets(graph);
    }

    pub(super) fn chain_sets(&mut self, graph: &Graph) {
        let heads: Set<&Variable> = self.step.focus.iter().map(|unit| &unit.head).collect();
        self.heading("Chain sets", &[]);
        self.list(heads.len(), &mut |w, at| {
            w.pair("{}:", &[heads[at]], "{}", &[&SetOf(&Vec::from_iter(graph.closure(heads[at])))]);
        });
    }

    /// The chain set of `head` as the phase found it. Steps from the bottom up have shortened the chains since.
    fn found_chain(&self, head: &Variable) -> Vec<Variable> {
        let found = self.earlier_in_phase().find_map(|step| match &step.reason {
            Reason::FindChains(graph) => Some(graph.closure(head)),
            _ => None,
        });
        found.into_iter().flatten().collect()
    }

    pub(super) fn chain_set(&mut self, head: &Variable) {
        self.heading("Chain set of {}: {}", &[head, &SetOf(&self.found_chain(head))]);
    }

    pub(super) fn replace_units(&mut self, chain: &[Variable], edges: &[(Variable, Variable)], copied: &[Production]) {
        let (head, others) = (&chain[0], And(&chain[1..]));
        self.ask("What replaces the unit productions of {}?", &[head]);
        if chain.len() == 1 {
            self.why("{}$→${} changes nothing in a derivation, so it simply goes.", &[head, head]);
        } else if copied.is_empty() && edges.iter().all(|edge| edge.0 == *head) {
            self.why("{} can turn into {}, which [has|have] no productions, so nothing is added.", &[head, &others]);
        } else if copied.is_empty() {
            self.why(
                "{} can turn into {}, but no body there is more than a single variable. So nothing is added.",
                &[head, &others],
            );
        } else {
            self.why(
                "{} can turn into {}. So {} gets each body of {} that is not a single variable.",
                &[head, &others, head, &others],
            );
        }
        self.chain_set(head);
        let units: Vec<Production> =
            edges.iter().map(|(from, to)| Production::new(from.clone(), [to.clone().into()])).collect();
        let description = And(&units).text(self.voice);
        let diagram = layout::diagram(chain, edges, description.clone());
        self.written.working.push(diagram.map_or(Row::Line(description), Row::Diagram));
        let followed: Set<&Production> = units.iter().collect();
        if self.earlier_in_phase().flat_map(|step| &step.removed).any(|gone| followed.contains(gone)) {
            self.line("These are the unit productions as this phase found them.", &[]);
        }
        let near: Set<&Variable> = chain.iter().collect();
        let further: Vec<Variable> = self.found_chain(head).into_iter().filter(|it| !near.contains(it)).collect();
        if !further.is_empty() {
            self.line("What {} had to give has been passed up already.", &[&And(&further)]);
        }
        self.sources(head, copied);
    }

    pub(super) fn remove_unit(&mut self, unit: &Production, copied: &[Production], not_restored: &[Production]) {
        let (head, Some(target)) = (&unit.head, unit.unit()) else { return };
        self.ask("Remove {}: what must be added?", &[unit]);
        if target == head {
            return self
                .why("A variable that turns into itself changes nothing in a derivation, so this simply goes.", &[]);
        } else if copied.is_empty() && !not_restored.is_empty() {
            self.why(
                "Each body of {} would give {} a self-loop or a unit production that was removed, so nothing is added.",
                &[target, head],
            );
        } else if copied.is_empty() {
            self.why("{} has no production to pass on to {}, so this simply goes.", &[target, head]);
        } else {
            self.why("In place of turning into {}, {} gets each body of {} as its own.", &[target, head, target]);
        }
        let ends = [head.clone(), target.clone()];
        self.heading("Follow {}", &[unit]);
        let diagram = layout::diagram(&ends, &[ends.clone().into()], unit.text(self.voice));
        self.written.working.extend(diagram.map(Row::Diagram));
        self.sources(head, copied);
        self.list(not_restored.len(), &mut |w, at| {
            let barred = &not_restored[at];
            let remark = if barred.unit() == Some(head) { "a self-loop: not added" } else { "was removed: not added" };
            w.pair("{}", &[barred], remark, &[]);
        });
    }

    /// Where each production that `head` takes over comes from.
    fn sources(&mut self, head: &Variable, copied: &[Production]) {
        let groups: Vec<&[Production]> = copied.chunk_by(|one, next| one.head == next.head).collect();
        self.list(groups.len(), &mut |w, at| {
            let taken: Vec<Production> = groups[at].iter().map(|production| production.with_head(head)).collect();
            w.pair("from {}", &[&groups[at][0].head], "{}", &[&w.voice.alternatives(&taken)]);
        });
        if self.step.added.len() < copied.len() {
            self.line("A body that comes up twice is written once.", &[]);
        }
    }
}
