#pragma once

#include "choices.h"

namespace orderby::test {

// Whether random text is set aside as a plain decoder says, and what stays keeps its order when it
// is coarsened.
bool PlayWindow(Choices& choices);

}  // namespace orderby::test
