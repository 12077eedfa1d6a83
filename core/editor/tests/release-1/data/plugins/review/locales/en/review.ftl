plugin-review = Review
action-tour = Tour
section-work = Work
shape-task = Task
tour-began = The tour began.
tour-ended = The tour left { $count } cells.
