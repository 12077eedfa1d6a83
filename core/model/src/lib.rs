//! The transactional cell model of Edgewise.
