import { MultiPartClient } from "#conformance/http/payload/multipart/src/index.js";
import { clientOptions } from "../server.js";
import { jpg, png } from "./support.js";
import { testAccepted, testSends } from "./tables.js";

const client = new MultiPartClient(clientOptions);
const { formData } = client;
const id = "123";
const address = { city: "X" };
const contentType = "application/octet-stream";
const jpgFile = { contents: jpg, filename: "image.jpg", contentType };
const pngFile = { contents: png, filename: "image.png", contentType };
const helloJpg = { contents: jpg, filename: "hello.jpg", contentType: "image/jpg" } as const;

testSends("form data", formData, {
  basic: { id, profileImage: jpg },
  withWireName: { identifier: id, image: jpgFile },
  optionalParts: { id, profileImage: jpg },
  fileArrayAndBasic: { id, address, profileImage: jpg, pictures: [png, pngFile] },
  jsonPart: { address, profileImage: new Blob([jpg]) },
  binaryArrayParts: { id, pictures: [png, png] },
  multiBinaryParts: { profileImage: jpg, picture: png },
  checkFileNameAndContentType: {
    id,
    profileImage: new File([jpg], "hello.jpg", { type: "image/jpg" }),
  },
  anonymousModel: { profileImage: jpg },
});

testAccepted({
  "optionalParts with the id alone": () => formData.optionalParts({ id }),
  "optionalParts with the image alone": () => formData.optionalParts({ profileImage: jpg }),
  "multiBinaryParts with one part": () => formData.multiBinaryParts({ profileImage: jpg }),
});

testSends("parts", formData.httpParts, {
  jsonArrayAndFileArray: {
    id,
    address,
    profileImage: jpgFile,
    previousAddresses: [{ city: "Y" }, { city: "Z" }],
    pictures: [pngFile, pngFile],
  },
});

testSends("content type", formData.httpParts.contentType, {
  imageJpegContentType: { profileImage: helloJpg },
  requiredContentType: { profileImage: jpgFile },
  optionalContentType: { profileImage: { contents: jpg, filename: "image.jpg" } },
});

testSends("non-string", formData.httpParts.nonString, {
  float: { temperature: 0.5 },
});

// The spec fixes these parts' content type, so the SDK supplies it.
const image = { contents: png, filename: "image.png" };

testSends("file", formData.file, {
  uploadFileSpecificContentType: { file: image },
  uploadFileRequiredFilename: { file: image },
  uploadFileArray: { files: [image, image] },
});
