/** Fixes the extension's id wherever it is unpacked. Changing it strands every user's library. */
export const PUBLIC_KEY =
  'MIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAnbbywU1CdCrqoSqJ0VpArERFdNOIDybRCK8a++4hhGACdz4eYh9zmnsS4UH+0VxZ2GJZPsWPeOkxzzZFsdud8CyihxPAMANf1I+vIwcfCOYSxFb+1kWLWYjgLBiRNQ92Mglz/ZfuWm6MtP/BEPWT6aJu3bNBk0rveyYspJYnSGz9/qQRymJpLFtzAP+072Q5MuS0zXMB5v9V3/TPZn7n9pHuqtaEQM9faIYIHVZavY0q+vAvegOxIzpfivk2SjOGYsJ9Mj68IdqqnnPZXSnCJWLlvrqZ0XZ5pj4FWQ1A2aLCN5pQy+qAEimIF38kB2/esfAAC0YAj2IS3vC6cxC3dwIDAQAB';

/** The id that Chrome derives from the key. */
export const EXTENSION_ID = 'lnjoeicmmaiecjmbceckllhchhghicka';

/** The same for Firefox, whose store also knows the add-on by it. */
export const FIREFOX_ID = '{165ce362-44ad-49e7-ada7-64eeae9eec63}';
