//! The fonts, stencils and clip art that Edgewise carries inside its programs.
