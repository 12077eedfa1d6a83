//! The display list of Edgewise: paths, images and laid-out text.
