import { followHeadings } from './contents.js';
import { addCopyButtons } from './copy.js';
import { setUpGallery } from './gallery.js';
import { setUpModeSwitch } from './mode.js';
import { setUpSearch } from './search.js';
import { localiseTimes } from './times.js';

// A site may override any template, so each part does nothing where its markup is missing.
setUpModeSwitch();
setUpSearch();
addCopyButtons();
setUpGallery();
followHeadings();
localiseTimes();
