//! A parse tree that can be rewritten.

use chalkform_grammar::{Production, Symbol, Terminal, Variable};

/// A node with all that is below it. A variable without children derives ε.
///
/// A tree starts with few nodes and a conversion multiplies them by little, so functions on it may recurse.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Node {
    pub symbol: Symbol,
    pub children: Vec<Node>,
}

impl Node {
    pub fn new(head: &Variable, children: Vec<Node>) -> Self {
        Self { symbol: head.clone().into(), children }
    }

    /// The tree of a leftmost derivation from `symbol`.
    pub fn derived(symbol: &Symbol, productions: &mut std::slice::Iter<Production>) -> Self {
        let body = symbol.variable().and_then(|_| productions.next()).map_or(&[][..], |production| &production.body);
        Self { symbol: symbol.clone(), children: body.iter().map(|child| Self::derived(child, productions)).collect() }
    }

    pub fn head(&self) -> Option<&Variable> {
        self.symbol.variable()
    }

    /// The production that is applied here, unless this is a terminal.
    pub fn production(&self) -> Option<Production> {
        Some(Production::new(self.head()?.clone(), self.children.iter().map(|child| child.symbol.clone())))
    }

    /// This node and those below it, each before its children.
    pub fn nodes(&self) -> impl Iterator<Item = &Node> {
        let mut stack = vec![self];
        std::iter::from_fn(move || stack.pop().inspect(|node| stack.extend(node.children.iter().rev())))
    }

    /// Its yield.
    pub fn letters(&self) -> impl Iterator<Item = &Terminal> {
        self.nodes().filter_map(|node| node.symbol.terminal())
    }

    /// Calls `rewrite` on each node, children first.
    pub fn rewrite_up(&mut self, rewrite: &mut dyn FnMut(&mut Node)) {
        self.children.iter_mut().for_each(|child| child.rewrite_up(rewrite));
        rewrite(self);
    }

    /// Calls `rewrite` on each node, and then on the children that it has got.
    pub fn rewrite_down(&mut self, rewrite: &mut dyn FnMut(&mut Node)) {
        rewrite(self);
        self.children.iter_mut().for_each(|child| child.rewrite_down(rewrite));
    }

    /// Puts the children of the first child in its place.
    pub fn inline_first(&mut self) {
        if let Some(first) = self.children.first_mut() {
            let below = std::mem::take(&mut first.children);
            self.children.splice(..1, below);
        }
    }

    /// Takes apart the left spine, as far as `descends` from a head to its first child. It returns the children of the
    /// node where the spine ends, and from there upwards each first child's head with its siblings.
    pub fn take_spine(
        &mut self,
        descends: &dyn Fn(&Variable, &Variable) -> bool,
    ) -> (Vec<Node>, Vec<(Variable, Vec<Node>)>) {
        let (mut head, mut children, mut climbs) =
            (self.head().cloned(), std::mem::take(&mut self.children), Vec::new());
        while let Some((above, first)) = head.zip(children.first().and_then(Node::head).cloned())
            && descends(&above, &first)
        {
            let below = children.remove(0).children;
            climbs.push((first.clone(), std::mem::replace(&mut children, below)));
            head = Some(first);
        }
        climbs.reverse();
        (children, climbs)
    }
}
