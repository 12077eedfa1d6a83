// The component factories: what each `component-KEY` of the UI description builds.
import type { Component } from 'svelte';

import FillColor from './bars/FillColor.svelte';
import Jobs from './bars/Jobs.svelte';
import LineColor from './bars/LineColor.svelte';
import PageTabs from './bars/PageTabs.svelte';
import Problems from './bars/Problems.svelte';
import SelectionStatus from './bars/SelectionStatus.svelte';
import Spacer from './bars/Spacer.svelte';
import Toolbox from './bars/Toolbox.svelte';
import ZoomLevel from './bars/ZoomLevel.svelte';
import Console from './panels/Console.svelte';
import Format from './panels/format/Format.svelte';
import Layers from './panels/Layers.svelte';
import Navigator from './panels/Navigator.svelte';
import Outline from './panels/Outline.svelte';
import Shapes from './panels/Shapes.svelte';
import Shell from './panels/Shell.svelte';
import Steps from './presenting/Steps.svelte';

/** The words and icon of a component's message. */
export interface ComponentProps {
  label: string;
  icon: string | null;
}

export const components: Record<string, Component<ComponentProps> | Component | undefined> = {
  console: Console,
  'fill-color': FillColor,
  format: Format,
  jobs: Jobs,
  layers: Layers,
  'line-color': LineColor,
  navigator: Navigator,
  outline: Outline,
  pages: PageTabs,
  problems: Problems,
  selection: SelectionStatus,
  shapes: Shapes,
  shell: Shell,
  spacer: Spacer,
  steps: Steps,
  toolbox: Toolbox,
  'zoom-level': ZoomLevel,
};
