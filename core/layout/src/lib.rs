//! Layout facade, graph algorithms and layouts of Edgewise.
