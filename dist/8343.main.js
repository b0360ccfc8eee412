export const id = 8343;
export const ids = [8343];
export const modules = {

48343:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.d(__webpack_exports__, {
Ajv2019: () => ( ajv_dist_2019_js__WEBPACK_IMPORTED_MODULE_1__.Ajv2019),
Ajv2020: () => ( ajv_dist_2020_js__WEBPACK_IMPORTED_MODULE_2__.Ajv2020),
fullFormats: () => ( ajv_formats_dist_formats_js__WEBPACK_IMPORTED_MODULE_0__.U9)
});
var ajv_formats_dist_formats_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10779);
var ajv_dist_2019_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60878);
var ajv_dist_2019_js__WEBPACK_IMPORTED_MODULE_1___default = __webpack_require__.n(ajv_dist_2019_js__WEBPACK_IMPORTED_MODULE_1__);
var ajv_dist_2020_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52210);
var ajv_dist_2020_js__WEBPACK_IMPORTED_MODULE_2___default = __webpack_require__.n(ajv_dist_2020_js__WEBPACK_IMPORTED_MODULE_2__);

})

};
