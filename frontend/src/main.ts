import '@fontsource-variable/inter/wght.css';
import './theme.css';

import { mount } from 'svelte';

import App from './App.svelte';
import { watchDevice } from './device';
import { receive } from './editor';
import { connect } from './shell';
import { completeWebKitGtk } from './webkitGtk';

completeWebKitGtk();
mount(App, { target: document.body });
watchDevice();
connect(receive).catch(console.error);
