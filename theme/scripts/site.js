import { setUpComments } from './comments.js';
import { followHeadings } from './contents.js';
import { addCopyButtons } from './copy.js';
import { drawDiagrams } from './diagrams.js';
import { setUpFeedButtons } from './feeds.js';
import { setUpModeSwitch } from './mode.js';
import { setUpSearch } from './search.js';
import { setUpTabs } from './tabs.js';
import { localiseTimes } from './times.js';
import { setUpViewer } from './viewer.js';

// A site may override any template, so each part does nothing where its markup is missing.
setUpModeSwitch();
setUpSearch();
addCopyButtons();
setUpFeedButtons();
setUpViewer();
setUpTabs();
followHeadings();
localiseTimes();
setUpComments();
drawDiagrams();
