package receive

import "fasciculo/forms/widgets"

// bindingCommands are the screen's commands on binding.
func (s *Screen) bindingCommands() []widgets.Command { return nil }
