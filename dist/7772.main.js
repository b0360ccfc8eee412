export const id = 7772;
export const ids = [7772];
export const modules = {

87772:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
__webpack_require__.d(__webpack_exports__, {
fetchThrough: () => ( fetchThrough)
});
var undici__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(46752);

const agents = new Map();
function fetchThrough(proxy, url, init) {
	const dispatcher = agents.get(proxy) ?? new undici__WEBPACK_IMPORTED_MODULE_0__.ProxyAgent({ uri: proxy, proxyTunnel: false });
	agents.set(proxy, dispatcher);
	return (0,undici__WEBPACK_IMPORTED_MODULE_0__.fetch)(url, { ...init, dispatcher });
}

})

};
