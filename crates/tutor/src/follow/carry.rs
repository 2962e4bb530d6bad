//! Carries parse trees through a trace. Each step's reason says how a tree must change to stay a tree of the grammar.

use super::tree::Node;
use chalkform_engine::choices::Breaking;
use chalkform_engine::{Reason, Remainder, Schema, Step, Trace};
use chalkform_grammar::{Body, Closure, Graph, Map, Production, Set, Symbol, Terminal, Variable, nullable};
use std::rc::Rc;

/// Walks a trace, and knows the grammar after the step that it is at.
pub(super) struct Carrier<'a> {
    trace: &'a Trace,
    index: usize,
    bodies: Map<Variable, Set<Body>>,
    /// The descents of the left-corner construction that is under way, and the goals that it has rebuilt.
    corners: Rc<Graph>,
    rebuilt: Map<Variable, Rc<[Remainder]>>,
}

/// One word's tree.
pub(super) struct Carried {
    /// There is none once the word has left the language, as ε may.
    pub tree: Option<Node>,
    /// The tree as the left-corner construction found it, since that works from the productions as they were then.
    before_corners: Option<Node>,
}

impl From<Node> for Carried {
    fn from(tree: Node) -> Self {
        Self { tree: Some(tree), before_corners: None }
    }
}

impl<'a> Carrier<'a> {
    /// Stands at the grammar as given.
    pub fn new(trace: &'a Trace) -> Self {
        let mut carrier =
            Self { trace, index: 0, bodies: Map::default(), corners: Rc::default(), rebuilt: Map::default() };
        carrier.add(trace.input().productions());
        carrier
    }

    /// Takes the steps up to the one at `index`, and rewrites the `trees` by each.
    pub fn advance(&mut self, index: usize, trees: &mut [Carried]) {
        while self.index < index {
            self.index += 1;
            let step = &self.trace.steps()[self.index];
            for Production { head, body } in &step.removed {
                self.bodies.get_mut(head).map(|bodies| bodies.swap_remove(body));
            }
            self.add(&step.added);
            match &step.reason {
                Reason::FindLeftCorners { graph, .. } => (self.corners, self.rebuilt) = (graph.clone(), Map::default()),
                Reason::StartAtCorners { goal, remainders } => {
                    drop(self.rebuilt.insert(goal.clone(), remainders.clone()))
                }
                _ => {}
            }
            trees.iter_mut().for_each(|carried| self.carry(step, carried));
        }
    }

    fn add(&mut self, productions: &[Production]) {
        for Production { head, body } in productions {
            self.bodies.entry(head.clone()).or_default().insert(body.clone());
        }
    }

    /// Whether the grammar still has what is applied at `node`.
    fn allows(&self, node: &Node) -> bool {
        node.production().is_none_or(|it| self.bodies.get(&it.head).is_some_and(|bodies| bodies.contains(&it.body)))
    }

    fn carry(&self, step: &Step, carried: &mut Carried) {
        let Some(tree) = &mut carried.tree else { return };
        let applies = |node: &Node, among: &[Production]| node.production().is_some_and(|it| among.contains(&it));
        match &step.reason {
            Reason::NewStart(_) => *tree = Node::new(&step.start, vec![tree.clone()]),
            Reason::DeleteNullable { production, .. } => tree.rewrite_up(&mut |node| {
                // A branch that vanishes whole is cut where it hangs.
                if applies(node, std::slice::from_ref(production)) && node.letters().next().is_some() {
                    node.children.retain(|child| child.letters().next().is_some());
                }
            }),
            Reason::DropEpsilon { .. } | Reason::RemoveEpsilon { .. } => {
                tree.rewrite_up(&mut |node| node.children.retain(|it| !it.children.is_empty() || self.allows(it)));
                if tree.letters().next().is_none() && !tree.nodes().all(|node| self.allows(node)) {
                    carried.tree = vanishing(&step.start, &nullable(&self.trace.grammar_after(self.index)));
                }
            }
            Reason::ReplaceUnits { .. } | Reason::RemoveUnit { .. } => tree.rewrite_down(&mut |node| {
                while matches!(&node.children[..], [only] if only.head().is_some()) && !self.allows(node) {
                    node.inline_first();
                }
            }),
            Reason::ReplaceTerminals { pairs, spares_first } => tree.rewrite_up(&mut |node| {
                if !self.allows(node) {
                    stand_in(&mut node.children[usize::from(*spares_first)..], pairs);
                }
            }),
            Reason::Break { long, tail, .. } => tree.rewrite_up(&mut |node| {
                if applies(node, long) {
                    self.split(node, tail);
                }
            }),
            Reason::Rename(pairs) => tree.rewrite_up(&mut |node| {
                if let Some((_, new)) = pairs.iter().find(|pair| Some(&pair.0) == node.head()) {
                    node.symbol = new.clone().into();
                }
            }),
            Reason::Substitute { replaced, .. } => tree.rewrite_up(&mut |node| {
                if applies(node, replaced) {
                    node.inline_first();
                }
            }),
            Reason::RemoveLeftRecursion { recursive, new: Some(new), schema, .. } => {
                tree.rewrite_down(&mut |node| {
                    if node.head() == Some(&recursive[0].head) {
                        let (beta, alphas) = node.take_spine(&|head, first| head == first);
                        let end = (*schema == Schema::WithEpsilon).then(|| Node::new(new, Vec::new()));
                        node.children = turned_right(beta, alphas, &|_| new, end);
                    }
                });
            }
            Reason::FindLeftCorners { .. } => carried.before_corners = Some(tree.clone()),
            Reason::StartAtCorners { .. } => {
                carried.tree.clone_from(&carried.before_corners);
                carried.tree.iter_mut().for_each(|tree| tree.rewrite_down(&mut |node| self.start_at_corner(node)));
            }
            // The other steps only look, add what no tree needs yet, or remove what no tree has.
            _ => {}
        }
    }

    fn start_at_corner(&self, node: &mut Node) {
        let Some((goal, remainders)) = node.head().and_then(|head| self.rebuilt.get_key_value(head)) else { return };
        let (base, climbs) = node.take_spine(&|head, first| self.corners.successors(head).any(|it| it == first));
        let rest =
            |corner: &Variable| remainders.iter().find(|it| it.corner == *corner).map_or(goal, |it| &it.variable);
        node.children = turned_right(base, climbs, &rest, None);
    }

    /// Makes a cascade of pairs of the children of `node`, the first of them under `tail`.
    fn split(&self, node: &mut Node, tail: &Variable) {
        let from_front = self.trace.conventions().breaking == Breaking::Front;
        let mut symbols: Vec<Symbol> = node.children.iter().map(|child| child.symbol.clone()).collect();
        // From the front is the mirror image of the usual way.
        if from_front {
            symbols.reverse();
            node.children.reverse();
        }
        for variable in self.cascade(tail, &symbols[1..], from_front).unwrap_or_default() {
            let mut pair = node.children.split_off(node.children.len() - 2);
            pair.rotate_left(usize::from(from_front));
            node.children.push(Node::new(&variable, pair));
        }
        node.children.rotate_left(usize::from(from_front));
    }

    /// The variables by which `head` derives `symbols` pair by pair, the innermost first.
    fn cascade(&self, head: &Variable, symbols: &[Symbol], is_mirrored: bool) -> Option<Vec<Variable>> {
        let mut inner = self.bodies.get(head)?.iter().find_map(|body| {
            let [left, right] = &**body else { return None };
            let (near, far) = if is_mirrored { (right, left) } else { (left, right) };
            match symbols.strip_prefix(std::slice::from_ref(near))? {
                [] => None,
                [last] => (last == far).then(Vec::new),
                rest => self.cascade(far.variable()?, rest, is_mirrored),
            }
        })?;
        inner.push(head.clone());
        Some(inner)
    }
}

/// Puts a variable above each terminal that has one. Where a terminal has several, they serve in turn.
fn stand_in(children: &mut [Node], pairs: &[(Terminal, Variable)]) {
    let mut seen: Map<Terminal, usize> = Map::default();
    for child in children {
        let Some(terminal) = child.symbol.terminal() else { continue };
        let count = seen.entry(terminal.clone()).or_default();
        *count += 1;
        if let Some((_, variable)) = pairs.iter().filter(|pair| pair.0 == *terminal).take(*count).last() {
            *child = Node::new(variable, vec![child.clone()]);
        }
    }
}

/// The children of a node whose left spine now hangs to the right: `base`, and below it each of the `climbs` in turn.
fn turned_right<'v>(
    base: Vec<Node>,
    climbs: Vec<(Variable, Vec<Node>)>,
    rest: &dyn Fn(&Variable) -> &'v Variable,
    end: Option<Node>,
) -> Vec<Node> {
    let hang = |below: Option<Node>, (corner, siblings): (Variable, Vec<Node>)| {
        Some(Node::new(rest(&corner), siblings.into_iter().chain(below).collect()))
    };
    base.into_iter().chain(climbs.into_iter().rev().fold(end, hang)).collect()
}

/// A tree by which `variable` derives ε, if it does.
fn vanishing(variable: &Variable, nullable: &Closure) -> Option<Node> {
    let witness = nullable.member(variable)?.witness.as_ref()?;
    Some(Node::new(variable, witness.variables().map(|child| vanishing(child, nullable)).collect::<Option<_>>()?))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::follow::parse;
    use crate::word::first_words;
    use chalkform_testing::{random_grammar, random_plan};

    #[test]
    fn at_every_step_it_is_a_tree_of_that_grammar_with_the_same_yield() {
        let (mut rng, mut rewriting) = (fastrand::Rng::with_seed(15), Set::default());
        let rounds = std::env::var("CHALKFORM_ROUNDS").map_or(2500, |rounds| rounds.parse().unwrap());
        for _ in 0..rounds {
            let (grammar, plan) = (random_grammar(&mut rng), random_plan(&mut rng));
            let (trace, words) = (plan.convert_within(&grammar, 30_000), first_words(&grammar, 12));
            let parsed = words.iter().filter_map(|word| Some((word, Carried::from(parse(&grammar, word).ok()?))));
            let (words, mut trees): (Vec<_>, Vec<_>) = parsed.unzip();
            let mut carrier = Carrier::new(&trace);
            for (index, step) in trace.steps().iter().enumerate() {
                let before: Vec<_> = trees.iter().map(|carried| carried.tree.clone()).collect();
                carrier.advance(index, &mut trees);
                let now = trace.grammar_after(index);
                for ((word, carried), before) in words.iter().zip(&trees).zip(before) {
                    let place = || format!("{word:?} at step {index} of {plan:?} on {grammar:?}");
                    let Some(tree) = &carried.tree else {
                        assert!(word.is_empty() && !chalkform_grammar::has_epsilon(&now), "{}", place());
                        continue;
                    };
                    assert!(tree.head() == Some(now.start()) && tree.letters().eq(*word), "{}", place());
                    for production in tree.nodes().filter_map(Node::production) {
                        assert!(now.contains(&production), "{production}: {}", place());
                    }
                    rewriting.extend((carried.tree != before).then_some(std::mem::discriminant(&step.reason)));
                }
            }
        }
        assert_eq!(rewriting.len(), 12, "each kind of step that can rewrite a tree did");
    }
}
