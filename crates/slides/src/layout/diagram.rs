//! Lays out a small graph in columns, by distance from its first node.

use super::frame::{DIAGRAM_TYPE, WORKING_WIDTH};
use super::measure;
use crate::{Atom, Diagram, Formula, Text};
use chalkform_grammar::Variable;

const MOST_NODES: usize = 8;
const MOST_EDGES: usize = 12;
const ROW: i32 = 48;
/// Left and right of the nodes, with room for a loop.
const MARGIN: i32 = 24;
/// Half the height of a node, and the least length of an arrow.
const RADIUS: i32 = 19;
const SHORTEST_ARROW: i32 = 24;

#[derive(Clone, Copy)]
struct Node {
    centre: [i32; 2],
    half_width: i32,
}

/// The picture of a graph whose `nodes` are listed nearest first, unless it is too large to read or an arrow
/// would have to run through a node.
pub(crate) fn diagram(nodes: &[Variable], edges: &[(Variable, Variable)], description: Text) -> Option<Diagram> {
    if nodes.len() > MOST_NODES || edges.len() > MOST_EDGES {
        return None;
    }
    let place = |variable: &Variable| nodes.iter().position(|node| node == variable);
    let edges: Vec<(usize, usize)> = edges.iter().filter_map(|(from, to)| Some((place(from)?, place(to)?))).collect();
    let mut depths = vec![0usize; nodes.len()];
    for node in 1..nodes.len() {
        depths[node] = edges.iter().find(|edge| edge.1 == node).map_or(0, |edge| depths[edge.0] + 1);
    }
    let labels: Vec<Formula> = nodes.iter().map(|node| Atom::Variable(node.name().clone()).into()).collect();
    let half_width = |node: usize| ((measure::formula(&labels[node]) * DIAGRAM_TYPE / 200) as i32 + 8).max(RADIUS);
    let all: Vec<usize> = (0..nodes.len()).collect();
    let columns: Vec<&[usize]> = all.chunk_by(|&one, &next| depths[one] == depths[next]).collect();
    let half_of = |column: &[usize]| column.iter().map(|&node| half_width(node)).max().unwrap_or(0);

    let spare = WORKING_WIDTH as i32 - 2 * MARGIN - columns.iter().map(|column| 2 * half_of(column)).sum::<i32>();
    let gap = (spare / (columns.len() as i32 - 1).max(1)).min(72);
    let tallest = columns.iter().map(|column| column.len() as i32).max()?;
    if gap < SHORTEST_ARROW || tallest > 4 {
        return None;
    }
    let is_straight = |&(from, to): &(usize, usize)| depths[to] == depths[from] + 1 && !edges.contains(&(to, from));
    let height = tallest * ROW + if edges.iter().all(is_straight) { 0 } else { 44 };
    let (mut placed, mut left) = (Vec::new(), MARGIN);
    for column in columns {
        for (row, &node) in column.iter().enumerate() {
            let y = height / 2 + (2 * row as i32 + 1 - column.len() as i32) * ROW / 2;
            placed.push(Node { centre: [left + half_of(column), y], half_width: half_width(node) });
        }
        left += 2 * half_of(column) + gap;
    }
    let route = |edge: &(usize, usize)| {
        let others = || (0..placed.len()).filter(|&node| node != edge.0 && node != edge.1).map(|node| placed[node]);
        let is_free = |[x, y]: [i32; 2]| {
            (0..=WORKING_WIDTH as i32).contains(&x)
                && (0..=height).contains(&y)
                && !others().any(|it| it.covers([x, y]))
        };
        let ways = ways(placed[edge.0], placed[edge.1], depths[edge.0].abs_diff(depths[edge.1]), is_straight(edge));
        ways.into_iter().find(|&way| points(way).all(is_free))
    };
    let arrows = edges.iter().map(route).collect::<Option<_>>()?;
    Some(Diagram {
        height,
        nodes: labels.into_iter().zip(placed.iter().map(|node| node.centre)).collect(),
        arrows,
        description,
    })
}

impl Node {
    fn covers(self, [x, y]: [i32; 2]) -> bool {
        (x - self.centre[0]).abs() < self.half_width && (y - self.centre[1]).abs() < RADIUS
    }
}

type Curve = [[i32; 2]; 4];

/// Points along a Bézier curve, closer together than any node is wide.
fn points(curve: Curve) -> impl Iterator<Item = [i32; 2]> {
    const STEPS: i32 = 24;
    (0..=STEPS).map(move |t| {
        let u = STEPS - t;
        let weights = [u * u * u, 3 * u * u * t, 3 * u * t * t, t * t * t];
        [0, 1].map(|axis| {
            curve.iter().zip(weights).map(|(point, weight)| point[axis] * weight).sum::<i32>() / STEPS.pow(3)
        })
    })
}

/// The ways that an arrow could take, best first.
fn ways(from: Node, to: Node, columns_apart: usize, is_straight: bool) -> Vec<Curve> {
    let ([x1, y1], [x2, y2]) = (from.centre, to.centre);
    if from.centre == to.centre {
        let upright = |side: i32| {
            let (near, far) = (y1 + side * RADIUS, y1 + side * (RADIUS + 30));
            [[x1 - 8, near], [x1 - 24, far], [x1 + 24, far], [x1 + 8, near]]
        };
        let (near, far) = (x1 + from.half_width, x1 + from.half_width + 30);
        return vec![upright(-1), upright(1), [[near, y1 - 8], [far, y1 - 24], [far, y1 + 24], [near, y1 + 8]]];
    }
    if columns_apart == 0 {
        // Downwards on the right of the column, upwards on its left.
        let side = (y2 - y1).signum();
        let (start, end) = (x1 + side * from.half_width, x2 + side * to.half_width);
        let bent = |by: i32| {
            [
                [start, y1 + side * 6],
                [start + side * by, y1 + side * 10],
                [end + side * by, y2 - side * 10],
                [end, y2 - side * 6],
            ]
        };
        return vec![bent(22), bent(40)];
    }
    let way = (x2 - x1).signum();
    let arched = |side: i32, by: i32| {
        let (start, end) = ([x1 + way * 8, y1 + side * RADIUS], [x2 - way * 8, y2 + side * RADIUS]);
        [start, [start[0] + way * 24, start[1] + side * by], [end[0] - way * 24, end[1] + side * by], end]
    };
    if columns_apart > 1 {
        return [26, 60].into_iter().flat_map(|by| [arched(-way, by), arched(way, by)]).collect();
    }
    // Two arrows between the same nodes bend apart.
    let lift = if is_straight { 0 } else { -way * 7 };
    let (start, end) = ([x1 + way * from.half_width, y1 + lift], [x2 - way * to.half_width, y2 + lift]);
    let along =
        |thirds: i32| [start[0] + (end[0] - start[0]) * thirds / 3, start[1] + (end[1] - start[1]) * thirds / 3 + lift];
    vec![[start, along(1), along(2), end]]
}
