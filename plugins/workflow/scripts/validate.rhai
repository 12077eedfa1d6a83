// Reports in the console whatever keeps the page from being a workflow that can run.

// The ids of the cells that can be reached from `cells`, along the edges or against them.
fn reach(cells, forwards) {
    let seen = #{};
    while !cells.is_empty() {
        let cell = cells.pop();
        if cell == () || cell.id in seen { continue; }
        seen[cell.id] = true;
        for edge in if forwards { cell.outgoing } else { cell.incoming } {
            cells.push(if forwards { edge.target } else { edge.source });
        }
    }
    seen
}

fn about(key, cell) {
    message(key, #{ name: if cell.label == "" { cell.id } else { cell.label } })
}

let steps = vertices().filter(|cell| cell.type.starts_with("workflow-"));
let starts = steps.filter(|cell| cell.type == "workflow-start");
let ends = steps.filter(|cell| cell.type == "workflow-end");
let started = reach(starts, true);
let ending = reach(ends, false);
let faults = [];

clear_console();
if starts.len() != 1 { faults.push([message("workflow-one-start", #{ count: starts.len() }), ()]); }
if ends.is_empty() { faults.push([message("workflow-no-end"), ()]); }

for step in steps {
    if !starts.is_empty() && step.id !in started { faults.push([about("workflow-unreachable", step), step]); }
    if !ends.is_empty() && step.id !in ending { faults.push([about("workflow-dead-end", step), step]); }
    for edge in step.edges {
        if edge.source == () || edge.target == () { faults.push([message("workflow-loose"), edge]); }
    }
    if step.type == "workflow-decision" {
        if step.outgoing.len() < 2 { faults.push([about("workflow-few-branches", step), step]); }
        for edge in step.outgoing {
            if edge.label == "" { warn(about("workflow-no-condition", step), edge); }
        }
    } else if step.type == "workflow-bar" && step.incoming.len() < 2 && step.outgoing.len() < 2 {
        warn(message("workflow-idle-bar"), step);
    } else if step.type == "workflow-activity" && (step.get("performer") ?? "") == "" {
        warn(about("workflow-no-performer", step), step);
    }
}

for fault in faults {
    if fault[1] == () { error(fault[0]); } else { error(fault[0], fault[1]); }
}
if faults.is_empty() { info(message("workflow-valid")); }
