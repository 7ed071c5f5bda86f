namespace S124.Catalogue;

/// <summary>PS Appendix H, by the feature catalogue's codes.</summary>
internal static class SoftList
{
    /// <summary>
    /// The <c>navwarnTypeGeneral</c> under which a <c>navwarnTypeDetails</c> is listed. All that are not named here are
    /// about aids to navigation.
    /// </summary>
    public static int GeneralTypeOf(int detail) =>
        detail switch
        {
            12 or 121 or 196 or 204 => 2,
            72 or 74 or 75 or 76 or 88 or 122 or 123 or 179 or 180 or 197 or 241 or 291 => 3,
            112 or 118 or 142 or 206 => 5,
            177 or 193 or 299 => 6,
            22 or 147 or 148 or 149 or 279 => 7,
            144 or 186 or 267 or 276 or 294 => 9,
            73 or 207 or 238 or 255 or 256 or 270 or 271 or 277 => 10,
            91 or 198 or 236 or 268 or 269 => 11,
            98 or 143 or 189 or 192 or 194 or 293 => 13,
            (>= 37 and <= 40)
            or 71
            or 111
            or 119
            or 145
            or 178
            or 195
            or 199
            or 200
            or 201
            or 205
            or 218
            or 235
            or 237
            or 272
            or 275
            or 290
            or 292
            or 295
            or 296 => 14,
            1 or 208 or 242 or 274 => 15,
            188 or 253 => 16,
            10 or 11 or 35 or 120 or 146 or 150 or 190 or 191 or 239 or 240 or 243 or 244 or 245 or 254 => 17,
            90 or 280 => 18,
            36 or 64 or 65 or 87 or 89 or 202 or 203 or 278 or 297 or 298 => 19,
            _ => 1,
        };
}
