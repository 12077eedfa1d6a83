// Adds up the durations of the activities.

let hours = 0.0;
for cell in vertices() {
    let duration = cell.get("hours") ?? "";
    if cell.type.starts_with("workflow-") && duration != "" { hours += parse_float(duration); }
}
info(message("workflow-total", #{ hours: hours }));
