// Calls everything that a script of version 1 can.
fn check(found, wanted) {
    if found != wanted { throw `${found} is not ${wanted}`; }
}
fn ids(cells) { cells.map(|c| c.id) }

clear_console();
info(message("tour-began"));
let a = add_vertex("A", 0, 0, 80, 40);
let b = add_vertex("B", 200, 0, 80, 40);
let c = add_vertex("C", 400, 0, 80, 40);
let ab = add_edge(a, b);
let bc = add_edge(b, c, "next");
check([cells().len(), vertices().len(), edges().len(), layers().len()], [5, 3, 2, 1]);
check([a.is_vertex, a.is_edge, cell(a.id) == a, cell("none")], [true, false, true, ()]);

a.label = "Start";
a.style = "rounded=1;";
a.set_style("dashed", 1);
a.set("cellType", "task");
a.x = 1; a.y = 2; a.width = 30; a.height = 40;
check([a.label, a.style, a.get_style("dashed"), a.get("cellType"), a.type],
    ["Start", "rounded=1;dashed=1;", "1", "task", "task"]);
check([a.x, a.y, a.width, a.height], [1.0, 2.0, 30.0, 40.0]);
let refused = false;
try { add_edge(a, c); } catch { refused = true; }
check(refused, true);
a.set("cellType", ());

check([ids(b.incoming), ids(b.outgoing), b.edges.len()], [[ab.id], [bc.id], 2]);
check(ids(shortest_path(a, c)), ids([a, ab, b, bc, c]));
check(shortest_path(c, a, #{directed: false, max_hops: 2, cost: |edge| 1}).len(), 5);
check([spanning_tree().len(), spanning_tree(|edge| 1).len(), components().len(), reachable(b).len()], [2, 2, 1, 2]);
layout("tree");
layout("hierarchical,route", #{direction: "right", edges: "straight", spacing: 10, level_spacing: 50, columns: 2,
    seed: 3, grid: 10, cells: [a, b, c], roots: [a]});
check(a.x < b.x, true);

bc.set_source(a);
bc.set_target(b);
check(ids([bc.source, bc.target]), ids([a, b]));
c.move_into(b);
check([c.parent.id, ids(b.children)], [b.id, [c.id]]);
c.visible = false;
check(c.visible, false);
c.remove();
select([a]);
check(ids(selection()), [a.id]);

warn("A warning", a);
error("An error");
print("A line");
info(message("tour-ended", #{count: cells().len()}), b);
