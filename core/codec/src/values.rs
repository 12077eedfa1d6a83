//! A program's own value types.

use std::{collections::HashMap, sync::Arc};

use edgewise_model::{CustomValue, Element, Value};

type Decoder = dyn Fn(&Element) -> Option<Arc<dyn CustomValue>> + Send + Sync;

/// Turns user objects into a program's own types, by their tag. [`CustomValue::to_element`] is the way back.
#[derive(Clone, Default)]
pub struct ValueRegistry {
    decoders: HashMap<String, Arc<Decoder>>,
}

impl ValueRegistry {
    /// Decodes the user objects with this tag. One for which `decode` gives nothing stays a user object.
    pub fn register<T: CustomValue>(
        &mut self,
        tag: &str,
        decode: impl Fn(&Element) -> Option<T> + Send + Sync + 'static,
    ) {
        self.decoders.insert(tag.into(), Arc::new(move |element| Some(Arc::new(decode(element)?))));
    }

    pub(crate) fn apply<'v>(&self, values: impl Iterator<Item = &'v mut Value>) {
        if self.decoders.is_empty() {
            return;
        }
        for value in values {
            if let Value::Object(object) = value
                && let Some(custom) = self.decoders.get(&object.name).and_then(|decode| decode(object))
            {
                *value = Value::Custom(custom);
            }
        }
    }
}
