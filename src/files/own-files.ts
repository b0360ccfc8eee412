/** The file in the output folder that tells a later build which files it may replace. */
export const recordName = '.md-publish-files';

/** The name of a build's hidden folder beside the output: it holds the output's name and the process id. */
export const workFolderName = /^\.(.*)\.md-publish-(\d+)-[a-z\d]{6}$/i;

/** The folders of a site that hold WebP sizes and social cards. A file there is named by a hash of what it shows. */
export const picturesFolder = 'assets/md-publish/pictures/';
export const cardsFolder = 'assets/md-publish/cards/';
