//! Turns an Edgewise model into what is seen.
